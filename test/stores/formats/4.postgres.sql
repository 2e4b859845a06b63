-- Written by format 4. Its keys and secrets are for this test alone.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.auth_accounts (
    id character varying(255) NOT NULL,
    username text,
    email text,
    password_hash text NOT NULL,
    roles text NOT NULL,
    profile text NOT NULL,
    disabled integer NOT NULL,
    created_at bigint NOT NULL,
    email_verified integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.auth_audit_events (
    id character varying(64) NOT NULL,
    user_id character varying(255),
    action character varying(255) NOT NULL,
    details text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.auth_counters (
    name character varying(128) NOT NULL,
    events bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.auth_documents (
    kind character varying(32) NOT NULL,
    name character varying(255) NOT NULL,
    account_id character varying(255),
    details text NOT NULL
);
CREATE TABLE public.auth_logins (
    login_key character varying(64) NOT NULL,
    account_id character varying(255) NOT NULL
);
CREATE TABLE public.auth_migrations (
    version integer NOT NULL,
    applied_at bigint NOT NULL
);
CREATE TABLE public.auth_one_time_tokens (
    hash character varying(64) NOT NULL,
    purpose character varying(32) NOT NULL,
    account_id character varying(255) NOT NULL,
    details text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.auth_refresh_tokens (
    hash character varying(64) NOT NULL,
    session_id character varying(64) NOT NULL,
    expires_at bigint NOT NULL,
    used_at bigint
);
CREATE TABLE public.auth_revision (
    id integer NOT NULL,
    revision bigint NOT NULL
);
CREATE TABLE public.auth_revocations (
    kind character varying(16) NOT NULL,
    target character varying(255) NOT NULL,
    below bigint NOT NULL,
    expires_at bigint NOT NULL,
    revision bigint DEFAULT 1 NOT NULL
);
CREATE TABLE public.auth_sessions (
    id character varying(64) NOT NULL,
    account_id character varying(255) NOT NULL,
    generation integer NOT NULL,
    refresh_count integer NOT NULL,
    created_at bigint NOT NULL,
    refreshed_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    access_expires_at bigint NOT NULL,
    details text
);
CREATE TABLE public.auth_signing_keys (
    serial integer NOT NULL,
    kid character varying(64) NOT NULL,
    algorithm character varying(16) NOT NULL,
    private_key text NOT NULL,
    created_at bigint NOT NULL,
    signs_from bigint DEFAULT 0 NOT NULL,
    token_lifetime bigint DEFAULT 0 NOT NULL
);
INSERT INTO public.auth_accounts VALUES ('13b70d3d-336c-4ab5-ba9e-5eb9677d482a', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$L9wKdnXP1NFhYOzGlmDGhw$iJR/NokypJ6VCS6OnAj3LiXZpoJYTb4Qv1XktnEvqIY', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798007312772, 1);
INSERT INTO public.auth_accounts VALUES ('f0f1f6c7-45bc-4e7c-acd9-a7d1d19a7104', 'imported', NULL, '$2b$04$xPa05HAL3iH4CXK7YH6dOOjhXFAweY4qiRLaAoA89ZYy4AyhOKrQK', '["USER"]', '{}', 0, 1798007312783, 0);
INSERT INTO public.auth_accounts VALUES ('1c477ba2-88ed-4da4-aad9-49b30c81e7ed', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$QRbjQpJm2QiEoklb+u4Rpg$OuWEpeR56O1UG81gqt5SOhTkFjJ3DW7NiTuyZ/qg0/M', '["USER"]', '{}', 1, 1798007312844, 0);
INSERT INTO public.auth_accounts VALUES ('db70b655-c337-4f0d-a039-667dbe0da7c4', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$eay0FeH2QG7zkElQaG+qPw$yuC3CloGPKZDunlfEc0u5tt1r/lGDIe4MQmFXWWzizU', '["USER"]', '{}', 0, 1798007312917, 0);
INSERT INTO public.auth_accounts VALUES ('b6612e9f-6e2f-4e03-b983-81a42415d0ad', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$oRnHrCHvQtOpbMDABm29DA$o7hDP3Oi8Jb7cUMrm3S2YqdcfpOfLvIO/eXmirdZFpo', '[]', '{}', 0, 1798007313319, 0);
INSERT INTO public.auth_accounts VALUES ('f7897ad7-0c3b-48bd-bb28-5db9d0455348', NULL, NULL, '', '["USER"]', '{}', 0, 1798007913694, 0);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196518d000000000000e59a76cc00cf', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a', 'auth.register', '{"id":"0001a2a196518d000000000000e59a76cc00cf","time":"2026-12-23T06:28:32.781Z","action":"auth.register","level":"info","outcome":"success","userId":"13b70d3d-336c-4ab5-ba9e-5eb9677d482a","data":{"roles":["ADMIN"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196519f000000000001e59a76cc00cf', 'f0f1f6c7-45bc-4e7c-acd9-a7d1d19a7104', 'auth.register', '{"id":"0001a2a196519f000000000001e59a76cc00cf","time":"2026-12-23T06:28:32.799Z","action":"auth.register","level":"info","outcome":"success","userId":"f0f1f6c7-45bc-4e7c-acd9-a7d1d19a7104","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19651d1000000000002e59a76cc00cf', '1c477ba2-88ed-4da4-aad9-49b30c81e7ed', 'auth.register', '{"id":"0001a2a19651d1000000000002e59a76cc00cf","time":"2026-12-23T06:28:32.849Z","action":"auth.register","level":"info","outcome":"success","userId":"1c477ba2-88ed-4da4-aad9-49b30c81e7ed","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19651d6000000000003e59a76cc00cf', '1c477ba2-88ed-4da4-aad9-49b30c81e7ed', 'auth.disable', '{"id":"0001a2a19651d6000000000003e59a76cc00cf","time":"2026-12-23T06:28:32.854Z","action":"auth.disable","level":"info","outcome":"success","userId":"1c477ba2-88ed-4da4-aad9-49b30c81e7ed"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196521b000000000004e59a76cc00cf', 'db70b655-c337-4f0d-a039-667dbe0da7c4', 'auth.register', '{"id":"0001a2a196521b000000000004e59a76cc00cf","time":"2026-12-23T06:28:32.923Z","action":"auth.register","level":"info","outcome":"success","userId":"db70b655-c337-4f0d-a039-667dbe0da7c4","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a1965240000000000005e59a76cc00cf', 'db70b655-c337-4f0d-a039-667dbe0da7c4', 'auth.login', '{"id":"0001a2a1965240000000000005e59a76cc00cf","time":"2026-12-23T06:28:32.960Z","action":"auth.login","level":"warn","outcome":"denied","userId":"db70b655-c337-4f0d-a039-667dbe0da7c4","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196526a000000000006e59a76cc00cf', 'db70b655-c337-4f0d-a039-667dbe0da7c4', 'auth.login', '{"id":"0001a2a196526a000000000006e59a76cc00cf","time":"2026-12-23T06:28:33.002Z","action":"auth.login","level":"warn","outcome":"denied","userId":"db70b655-c337-4f0d-a039-667dbe0da7c4","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a1965296000000000007e59a76cc00cf', 'db70b655-c337-4f0d-a039-667dbe0da7c4', 'auth.login', '{"id":"0001a2a1965296000000000007e59a76cc00cf","time":"2026-12-23T06:28:33.046Z","action":"auth.login","level":"warn","outcome":"denied","userId":"db70b655-c337-4f0d-a039-667dbe0da7c4","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19652c2000000000008e59a76cc00cf', 'db70b655-c337-4f0d-a039-667dbe0da7c4', 'auth.login', '{"id":"0001a2a19652c2000000000008e59a76cc00cf","time":"2026-12-23T06:28:33.090Z","action":"auth.login","level":"warn","outcome":"denied","userId":"db70b655-c337-4f0d-a039-667dbe0da7c4","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19652ef000000000009e59a76cc00cf', 'db70b655-c337-4f0d-a039-667dbe0da7c4', 'auth.login', '{"id":"0001a2a19652ef000000000009e59a76cc00cf","time":"2026-12-23T06:28:33.135Z","action":"auth.login","level":"warn","outcome":"denied","userId":"db70b655-c337-4f0d-a039-667dbe0da7c4","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196532500000000000ae59a76cc00cf', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a', 'auth.login', '{"id":"0001a2a196532500000000000ae59a76cc00cf","time":"2026-12-23T06:28:33.189Z","action":"auth.login","level":"info","outcome":"success","userId":"13b70d3d-336c-4ab5-ba9e-5eb9677d482a","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196536300000000000be59a76cc00cf', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a', 'auth.login', '{"id":"0001a2a196536300000000000be59a76cc00cf","time":"2026-12-23T06:28:33.251Z","action":"auth.login","level":"info","outcome":"success","userId":"13b70d3d-336c-4ab5-ba9e-5eb9677d482a","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196538100000000000ce59a76cc00cf', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a', 'auth.logout', '{"id":"0001a2a196538100000000000ce59a76cc00cf","time":"2026-12-23T06:28:33.281Z","action":"auth.logout","level":"info","outcome":"success","userId":"13b70d3d-336c-4ab5-ba9e-5eb9677d482a","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19653b800000000000de59a76cc00cf', 'b6612e9f-6e2f-4e03-b983-81a42415d0ad', 'auth.register', '{"id":"0001a2a19653b800000000000de59a76cc00cf","time":"2026-12-23T06:28:33.336Z","action":"auth.register","level":"info","outcome":"success","userId":"b6612e9f-6e2f-4e03-b983-81a42415d0ad","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19653f800000000000ee59a76cc00cf', 'b6612e9f-6e2f-4e03-b983-81a42415d0ad', 'auth.login', '{"id":"0001a2a19653f800000000000ee59a76cc00cf","time":"2026-12-23T06:28:33.400Z","action":"auth.login","level":"info","outcome":"success","userId":"b6612e9f-6e2f-4e03-b983-81a42415d0ad","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a196540500000000000fe59a76cc00cf', 'b6612e9f-6e2f-4e03-b983-81a42415d0ad', 'auth.role_change', '{"id":"0001a2a196540500000000000fe59a76cc00cf","time":"2026-12-23T06:28:33.413Z","action":"auth.role_change","level":"info","outcome":"success","userId":"b6612e9f-6e2f-4e03-b983-81a42415d0ad","data":{"from":["USER"],"to":[]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19f7ce5000000000010e59a76cc00cf', 'f7897ad7-0c3b-48bd-bb28-5db9d0455348', 'auth.register', '{"id":"0001a2a19f7ce5000000000010e59a76cc00cf","time":"2026-12-23T06:38:33.701Z","action":"auth.register","level":"info","outcome":"success","userId":"f7897ad7-0c3b-48bd-bb28-5db9d0455348","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19f7ce9000000000011e59a76cc00cf', 'f7897ad7-0c3b-48bd-bb28-5db9d0455348', 'auth.link', '{"id":"0001a2a19f7ce9000000000011e59a76cc00cf","time":"2026-12-23T06:38:33.705Z","action":"auth.link","level":"info","outcome":"success","userId":"f7897ad7-0c3b-48bd-bb28-5db9d0455348","data":{"provider":"company"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a19f7d03000000000012e59a76cc00cf', 'f7897ad7-0c3b-48bd-bb28-5db9d0455348', 'auth.login', '{"id":"0001a2a19f7d03000000000012e59a76cc00cf","time":"2026-12-23T06:38:33.731Z","action":"auth.login","level":"info","outcome":"success","userId":"f7897ad7-0c3b-48bd-bb28-5db9d0455348","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798008212933);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798008213132);
INSERT INTO public.auth_counters VALUES ('password-reset #9a296a20919d49a9b8f034ac3d72c3d49973177ae6869346cb8d0cd4c9442337', 1, 1798008813740);
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$BZmKL9ugayH2/Q3wjxYz8A$ePuKAWkJ4lpeVs9TyVmi37EWkd6+B/I36w4VXGdxrfg","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', 'f7897ad7-0c3b-48bd-bb28-5db9d0455348', '{"provider":"company"}');
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', 'f0f1f6c7-45bc-4e7c-acd9-a7d1d19a7104');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', '1c477ba2-88ed-4da4-aad9-49b30c81e7ed');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 'db70b655-c337-4f0d-a039-667dbe0da7c4');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 'b6612e9f-6e2f-4e03-b983-81a42415d0ad');
INSERT INTO public.auth_migrations VALUES (1, 1798007312404);
INSERT INTO public.auth_migrations VALUES (2, 1798007312404);
INSERT INTO public.auth_migrations VALUES (3, 1798007312404);
INSERT INTO public.auth_migrations VALUES (4, 1798007312404);
INSERT INTO public.auth_one_time_tokens VALUES ('45a2590c139d781a9b486a424aef08ff9cd2cf1b55302adefe13f88767699670', 'password-reset', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}', 1798009713745);
INSERT INTO public.auth_refresh_tokens VALUES ('7a052f2b1f201e41328051922eb4e6822a5ff17256ea6b59a155411e83950efc', 'f3ef9cb7-e822-4b7a-8cbb-a16cb870ab26', 1800599313182, 1798007313260);
INSERT INTO public.auth_refresh_tokens VALUES ('9bb3884266f65adae92490fa22abf180f7683f0c2ca0928bf6bbe19084b2a9ba', 'f3ef9cb7-e822-4b7a-8cbb-a16cb870ab26', 1800599313260, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('3360880048bd48318e4a9fcd85f0968c079775ffaeecea5c8d003e50fd09821c', '1d5a72dd-a195-4ef2-a562-073acb6517df', 1800599313391, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('310938b0b7b67eaea0b67bf7ee838b45de2848d7c55f0f3b042bd6b04f55d38d', '1bf9e6d3-3dfc-4fc5-9379-f5e9147b80f3', 1800599913725, NULL);
INSERT INTO public.auth_revision VALUES (1, 9);
INSERT INTO public.auth_revocations VALUES ('subject', '1c477ba2-88ed-4da4-aad9-49b30c81e7ed', 1798007313, 1800599312859, 3);
INSERT INTO public.auth_revocations VALUES ('session', '10ac88e6-4f52-4f1c-be55-39e87351f537', 2147483647, 1798008213000, 4);
INSERT INTO public.auth_revocations VALUES ('session', '1d5a72dd-a195-4ef2-a562-073acb6517df', 1, 1798008213000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'b6612e9f-6e2f-4e03-b983-81a42415d0ad', 1798007314, 1800599313421, 6);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798007314, 1800599313636, 8);
INSERT INTO public.auth_sessions VALUES ('f3ef9cb7-e822-4b7a-8cbb-a16cb870ab26', '13b70d3d-336c-4ab5-ba9e-5eb9677d482a', 0, 1, 1798007313182, 1798007313260, 1800599313260, 1798008213000, '{"address":"127.0.0.1"}');
INSERT INTO public.auth_sessions VALUES ('1d5a72dd-a195-4ef2-a562-073acb6517df', 'b6612e9f-6e2f-4e03-b983-81a42415d0ad', 1, 0, 1798007313391, 1798007313391, 1800599313391, 1798008213000, '{"address":"127.0.0.1"}');
INSERT INTO public.auth_sessions VALUES ('1bf9e6d3-3dfc-4fc5-9379-f5e9147b80f3', 'f7897ad7-0c3b-48bd-bb28-5db9d0455348', 0, 0, 1798007913725, 1798007913725, 1800599913725, 1798008813000, '{"address":"127.0.0.1"}');
INSERT INTO public.auth_signing_keys VALUES (1, 'B9-8pdXP7P3OUhO8wdHaCXUoFtwvs9gNg316u8-dyEg', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAh/s+6+PwT0MAICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEEf9BLVnDk9t0x2D3u5lKV8EgZDo
GLw4pt91l1c3CnXGFuql4VmxZyNFWTqwXZ2tfog+sSe9IA4e3LLGaqfK+Clyf0Sm
86pqkuey/H+pphHatbVSRvU41ZlODnWwPl5DkzCqlx206aP+6TmF7msbqolqsSxJ
Yu1oR0sWpm1lxOxNFx189TElS/RjLnSpQlxCfyKJ3IOJ2tTKe/+6U53a7DS12Rc=
-----END ENCRYPTED PRIVATE KEY-----
', 1798007312598, 1798007312598, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'Ooy4m9g41NbGU8O9MMdstYCCgdxrC-ufDC941CbZWuw', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhGDsomHmqPqAICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEKW8HMNKod/EdOt4P7EFT10EgZBV
fjTVJ1oTtpRpl/x3qDD8gAGlsO3DNpNey2R6FgEPP0KPKKZ3ZQ3wbdNg+pvCqQX8
de3S1bgtl8I++p5i7E9pN6wjScI8R4jkV4oHqgX7uBNtIaMqrgtDg9Y18F0jh791
MeRIdRr+jh5rp3PjNo60OqSgr7ban8CryEw51fwLOeLpMCH+W5gbg/f8wqZO94o=
-----END ENCRYPTED PRIVATE KEY-----
', 1798007313646, 1798007913646, 900000);
ALTER TABLE ONLY public.auth_accounts
    ADD CONSTRAINT auth_accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_audit_events
    ADD CONSTRAINT auth_audit_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_counters
    ADD CONSTRAINT auth_counters_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.auth_documents
    ADD CONSTRAINT auth_documents_key PRIMARY KEY (kind, name);
ALTER TABLE ONLY public.auth_logins
    ADD CONSTRAINT auth_logins_pkey PRIMARY KEY (login_key);
ALTER TABLE ONLY public.auth_migrations
    ADD CONSTRAINT auth_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.auth_one_time_tokens
    ADD CONSTRAINT auth_one_time_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.auth_refresh_tokens
    ADD CONSTRAINT auth_refresh_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.auth_revision
    ADD CONSTRAINT auth_revision_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_revocations
    ADD CONSTRAINT auth_revocations_key PRIMARY KEY (kind, target);
ALTER TABLE ONLY public.auth_sessions
    ADD CONSTRAINT auth_sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_signing_keys
    ADD CONSTRAINT auth_signing_keys_pkey PRIMARY KEY (serial);
CREATE INDEX auth_audit_events_action ON public.auth_audit_events USING btree (action, id);
CREATE INDEX auth_audit_events_expiry ON public.auth_audit_events USING btree (expires_at);
CREATE INDEX auth_audit_events_user ON public.auth_audit_events USING btree (user_id, id);
CREATE INDEX auth_counters_expiry ON public.auth_counters USING btree (expires_at);
CREATE INDEX auth_documents_account ON public.auth_documents USING btree (account_id);
CREATE INDEX auth_logins_account ON public.auth_logins USING btree (account_id);
CREATE INDEX auth_one_time_tokens_account ON public.auth_one_time_tokens USING btree (account_id);
CREATE INDEX auth_one_time_tokens_expiry ON public.auth_one_time_tokens USING btree (expires_at);
CREATE INDEX auth_refresh_tokens_expiry ON public.auth_refresh_tokens USING btree (expires_at);
CREATE INDEX auth_refresh_tokens_session ON public.auth_refresh_tokens USING btree (session_id);
CREATE INDEX auth_revocations_expiry ON public.auth_revocations USING btree (expires_at);
CREATE INDEX auth_revocations_revision ON public.auth_revocations USING btree (revision);
CREATE INDEX auth_sessions_account ON public.auth_sessions USING btree (account_id);
CREATE INDEX auth_sessions_expiry ON public.auth_sessions USING btree (expires_at);
