import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Length } from 'class-validator';
import { Audit, Member, Owned, Secured } from 'nestjs-secured';
import { type Project, ProjectsService } from './projects.service.js';

class NewProject {
  @Length(1, 100) name!: string;
}

@Controller()
export class ProjectsController {
  constructor(private readonly projects: ProjectsService) {}

  @Member('orgId')
  @Get('orgs/:orgId/projects')
  list(@Param('orgId') orgId: string): Project[] {
    return this.projects.listOf(orgId);
  }

  @Member('orgId')
  @Post('orgs/:orgId/projects')
  create(@Param('orgId') orgId: string, @Body() { name }: NewProject): Project {
    return this.projects.create(orgId, name);
  }

  /** The one route that a key with the scope can reach. */
  @Member('orgId')
  @Secured({ scopes: ['projects:export'] })
  @Get('orgs/:orgId/export')
  export(@Param('orgId') orgId: string): string[] {
    return this.projects.listOf(orgId).map(({ name }) => name);
  }

  @Member({ entity: ProjectsService, entityField: 'orgId', permissions: ['projects:delete'] })
  @Audit('project.remove')
  @HttpCode(204)
  @Delete('projects/:id')
  remove(@Owned() project: Project): void {
    this.projects.remove(project);
  }
}
