import { applyDecorators, type Type as Class } from '@nestjs/common';
import { Type } from 'class-transformer';
import {
  IsArray,
  IsInt,
  IsNotEmpty,
  IsObject,
  IsOptional,
  IsString,
  Length,
  Max,
  Min,
  ValidateIf,
  ValidateNested,
} from 'class-validator';

const Text = (): PropertyDecorator => applyDecorators(IsString(), IsNotEmpty());
const IfSent = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined);
const Nested = (type: Class): PropertyDecorator =>
  applyDecorators(
    IsObject(),
    ValidateNested(),
    Type(() => type),
  );

class Credentials {
  @Text() email!: string;
  @Text() password!: string;
}

class NewUser extends Credentials {
  @Text() username!: string;
}

class UserChanges {
  @IfSent() @Text() email?: string;
  @IfSent() @Text() username?: string;
  @IfSent() @Length(8, 1024) password?: string;
  @IsOptional() @IsString() bio?: string | null;
  @IsOptional() @IsString() image?: string | null;
}

export class NewArticle {
  @Text() title!: string;
  @Text() description!: string;
  @Text() body!: string;
  @IfSent() @IsArray() @IsString({ each: true }) tagList?: string[];
}

export class ArticleChanges {
  @IfSent() @Text() title?: string;
  @IfSent() @Text() description?: string;
  @IfSent() @Text() body?: string;
  @IfSent() @IsArray() @IsString({ each: true }) tagList?: string[];
}

class NewComment {
  @Text() body!: string;
}

export class LoginBody {
  @Nested(Credentials) user!: Credentials;
}

export class RegisterBody {
  @Nested(NewUser) user!: NewUser;
}

export class UserBody {
  @Nested(UserChanges) user!: UserChanges;
}

export class NewArticleBody {
  @Nested(NewArticle) article!: NewArticle;
}

export class ArticleBody {
  @Nested(ArticleChanges) article!: ArticleChanges;
}

export class CommentBody {
  @Nested(NewComment) comment!: NewComment;
}

export class ArticleQuery {
  @IfSent() @IsString() tag?: string;
  @IfSent() @IsString() author?: string;
  @IfSent() @IsString() favorited?: string;
  @Type(() => Number) @IsInt() @Min(1) @Max(100) limit = 20;
  @Type(() => Number) @IsInt() @Min(0) @Max(1_000_000) offset = 0;
}
