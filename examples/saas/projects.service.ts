import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';

export interface Project {
  id: string;
  orgId: string;
  name: string;
}

/** In memory. Accounts, organizations and keys are in the module's store, and outlast a restart. */
@Injectable()
export class ProjectsService {
  private readonly projects = new Map<string, Project>();

  listOf(orgId: string): Project[] {
    return [...this.projects.values()].filter((project) => project.orgId === orgId);
  }

  findOne(id: string): Project | undefined {
    return this.projects.get(id);
  }

  create(orgId: string, name: string): Project {
    const project = { id: randomUUID(), orgId, name };
    this.projects.set(project.id, project);
    return project;
  }

  remove({ id }: Project): void {
    this.projects.delete(id);
  }
}
