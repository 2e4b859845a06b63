import { IsBoolean, IsIn, IsOptional, IsString, IsUUID, Length } from 'class-validator';
import type { Visibility } from './entities.js';

export class NewFolder {
  @Length(1, 100) name!: string;
  @IsString() orgId!: string;
  @IsString() ownerId!: string;
  @IsOptional() @IsIn(['private', 'organization']) visibility?: Visibility;
  @IsOptional() @IsUUID() teamId?: string;
  @IsOptional() @IsUUID() parentId?: string;
}

export class NewDocument {
  @Length(1, 100) title!: string;
  @IsString() orgId!: string;
  @IsString() authorId!: string;
  @IsOptional() @IsUUID() folderId?: string;
}

export class DocumentChanges {
  @IsOptional() @Length(1, 100) title?: string;
  @IsOptional() @IsBoolean() locked?: boolean;
  @IsOptional() @IsUUID() folderId?: string | null;
}

export class NewShare {
  @Length(1, 100) userId!: string;
  @IsBoolean() mayEdit!: boolean;
}
