-- Written by format 1. The key in it is for this test alone.
BEGIN TRANSACTION;
CREATE TABLE "auth_accounts" ("id" varchar(255) not null primary key, "username" text, "email" text, "password_hash" text not null, "roles" text not null, "profile" text not null, "disabled" integer not null, "created_at" bigint not null);
INSERT INTO "auth_accounts" VALUES('622e8c5b-5af3-4a2c-9a4e-2c4bedadc844','user1','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$cc82ebggb5JvuJGiqjjq1g$yVd5FDlPRLhUP0Dj6HOY/KIfC47tA4ZEpLgTFyykMF0','["USER"]','{}',0,1797874204154);
CREATE TABLE "auth_logins" ("login_key" varchar(64) not null primary key, "account_id" varchar(255) not null);
INSERT INTO "auth_logins" VALUES('0a041b9462caa4a31bac3567e0b6e6fd9100787db2ab433d96f6d178cabfce90','622e8c5b-5af3-4a2c-9a4e-2c4bedadc844');
INSERT INTO "auth_logins" VALUES('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','622e8c5b-5af3-4a2c-9a4e-2c4bedadc844');
CREATE TABLE "auth_migrations" ("version" integer not null primary key, "applied_at" bigint not null);
INSERT INTO "auth_migrations" VALUES(1,1797874203677);
CREATE TABLE "auth_refresh_tokens" ("hash" varchar(64) not null primary key, "session_id" varchar(64) not null, "expires_at" bigint not null, "used_at" bigint);
INSERT INTO "auth_refresh_tokens" VALUES('a0c3f29fdc5de521d492ff26d121bce85d20d9be2066f6f97eb57b5b6b855f96','e9454d2d-27c7-48ab-bf33-6973e99deaee',3374674204184,NULL);
CREATE TABLE "auth_revocations" ("kind" varchar(16) not null, "target" varchar(255) not null, "below" bigint not null, "expires_at" bigint not null, constraint "auth_revocations_key" primary key ("kind", "target"));
INSERT INTO "auth_revocations" VALUES('session','7959c5c5-b050-4a38-bb97-c004558bada4',2147483647,3374674204000);
CREATE TABLE "auth_sessions" ("id" varchar(64) not null primary key, "account_id" varchar(255) not null, "generation" integer not null, "refresh_count" integer not null, "created_at" bigint not null, "refreshed_at" bigint not null, "expires_at" bigint not null, "access_expires_at" bigint not null);
INSERT INTO "auth_sessions" VALUES('e9454d2d-27c7-48ab-bf33-6973e99deaee','622e8c5b-5af3-4a2c-9a4e-2c4bedadc844',0,0,1797874204184,1797874204184,3374674204184,3374674204000);
CREATE TABLE "auth_signing_keys" ("serial" integer not null primary key, "kid" varchar(64) not null, "algorithm" varchar(16) not null, "private_key" text not null, "created_at" bigint not null);
INSERT INTO "auth_signing_keys" VALUES(1,'8vf1naUKWXrQxDEaZHEc5bbNO17GS4B00-KZ2WfW1CI','ES256','-----BEGIN PRIVATE KEY-----
MIGHAgEAMBMGByqGSM49AgEGCCqGSM49AwEHBG0wawIBAQQg/eF//L8N22ie2lyv
DaTd2VNHQG7uIZcgmjWbKU4ZydihRANCAASyfrMr1B7ubjPxYt9WkcfiI6rDI2m2
nNA76yy71XtsyzhEIStmtNvBM3PW2WQ+8+7wauX6Skgddz8Dwsswsd0i
-----END PRIVATE KEY-----
',1797874203696);
CREATE INDEX "auth_logins_account" on "auth_logins" ("account_id");
CREATE INDEX "auth_sessions_account" on "auth_sessions" ("account_id");
CREATE INDEX "auth_sessions_expiry" on "auth_sessions" ("expires_at");
CREATE INDEX "auth_refresh_tokens_session" on "auth_refresh_tokens" ("session_id");
CREATE INDEX "auth_refresh_tokens_expiry" on "auth_refresh_tokens" ("expires_at");
COMMIT;
