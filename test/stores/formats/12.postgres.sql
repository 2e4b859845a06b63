-- Written by format 12. Its keys and secrets are for this test alone.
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
    email_verified integer DEFAULT 0 NOT NULL,
    username_key character varying(190),
    email_key character varying(190)
);
CREATE TABLE public.auth_api_keys (
    id character varying(64) NOT NULL,
    hash character varying(64) NOT NULL,
    owner_kind character varying(16) NOT NULL,
    owner_id character varying(255) NOT NULL,
    details text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL,
    used_at bigint
);
CREATE TABLE public.auth_app_notes_notes (
    id bigint NOT NULL,
    owner character varying(255) NOT NULL,
    text text
);
CREATE TABLE public.auth_audit_events (
    id character varying(64) NOT NULL,
    user_id character varying(255),
    action character varying(255) NOT NULL,
    details text NOT NULL,
    expires_at bigint NOT NULL,
    actor_id character varying(255),
    organization_id character varying(255)
);
CREATE TABLE public.auth_counters (
    name character varying(128) NOT NULL,
    events bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.auth_custom_role_members (
    role_id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    user_id character varying(255) NOT NULL,
    member_since bigint NOT NULL
);
CREATE TABLE public.auth_custom_roles (
    id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    name character varying(255) NOT NULL,
    created_at bigint NOT NULL,
    permissions text NOT NULL
);
CREATE TABLE public.auth_documents (
    kind character varying(32) NOT NULL,
    name character varying(255) NOT NULL,
    account_id character varying(255),
    details text NOT NULL
);
CREATE TABLE public.auth_factors (
    id character varying(64) NOT NULL,
    account_id character varying(255) NOT NULL,
    kind character varying(16) NOT NULL,
    counter bigint NOT NULL,
    data text NOT NULL,
    created_at bigint NOT NULL,
    used_at bigint
);
CREATE TABLE public.auth_feature_migrations (
    feature character varying(64) NOT NULL,
    version integer NOT NULL,
    migration text NOT NULL,
    applied_at bigint NOT NULL
);
CREATE TABLE public.auth_invitations (
    id character varying(64) NOT NULL,
    hash character varying(64) NOT NULL,
    organization_id character varying(64) NOT NULL,
    email text NOT NULL,
    role character varying(64) NOT NULL,
    invited_by character varying(255),
    is_mailed integer NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.auth_jobs (
    id character varying(64) NOT NULL,
    kind character varying(64) NOT NULL,
    details text NOT NULL,
    created_at bigint NOT NULL,
    run_at bigint NOT NULL,
    tries integer NOT NULL,
    holder character varying(64),
    leased_until bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE public.auth_logins (
    login_key character varying(64) NOT NULL,
    account_id character varying(255) NOT NULL
);
CREATE TABLE public.auth_members (
    organization_id character varying(64) NOT NULL,
    user_id character varying(255) NOT NULL,
    role character varying(64) NOT NULL,
    email text,
    created_at bigint NOT NULL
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
CREATE TABLE public.auth_organizations (
    id character varying(64) NOT NULL,
    name text NOT NULL,
    slug character varying(64) NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.auth_refresh_tokens (
    hash character varying(64) NOT NULL,
    session_id character varying(64) NOT NULL,
    expires_at bigint NOT NULL,
    used_at bigint,
    family character varying(64)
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
CREATE TABLE public.auth_team_members (
    team_id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    user_id character varying(255) NOT NULL,
    member_since bigint NOT NULL
);
CREATE TABLE public.auth_teams (
    id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    name character varying(255) NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.auth_webhook_deliveries (
    id character varying(255) NOT NULL,
    webhook_id character varying(255) NOT NULL,
    body text NOT NULL,
    status character varying(255) NOT NULL,
    tries bigint NOT NULL,
    answer character varying(255),
    tried_at bigint
);
CREATE TABLE public.auth_webhooks (
    id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    url text NOT NULL,
    events text NOT NULL,
    secret text NOT NULL,
    former_secret text,
    former_until bigint,
    enabled integer NOT NULL,
    created_at bigint NOT NULL
);
INSERT INTO public.auth_accounts VALUES ('3a582d91-1d61-4f08-9555-f493777779bc', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798228082315, 1, '6f276e65696c5c20f09f988000774a789b3df1e13c2c08', '6f6e65406578616d706c652e7465737400774a789b3df1e13c2c08');
INSERT INTO public.auth_accounts VALUES ('f1f33bc3-898f-4a47-b64e-0b10c0e8d9fa', 'imported', NULL, '$2b$04$kyNAwNrpcAjbsW6Jt9dgw.U1Fh9zrnTKNeX8qtj576do7XuwJvxNy', '["USER"]', '{}', 0, 1798228082358, 0, '696d706f727465640058f972e9aeef773a06fc', '');
INSERT INTO public.auth_accounts VALUES ('87cb8f32-88c3-467e-be97-9dd928af5a23', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA', '["USER"]', '{}', 1, 1798228082398, 0, '64697361626c656400c0cccaded15f3fca1405', '');
INSERT INTO public.auth_accounts VALUES ('e036dffb-5ec8-4d32-ab8f-72613c34f112', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA', '["USER"]', '{}', 0, 1798228082472, 0, '6c6f636b6564003f048b93a1ed9f6cc2d2', '');
INSERT INTO public.auth_accounts VALUES ('66389081-e96f-4f34-807c-632195117b79', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA', '[]', '{}', 0, 1798228082902, 0, '64656d6f746564002edd166157669b4fdcdd', '');
INSERT INTO public.auth_accounts VALUES ('c991304a-97ed-4fb5-ae04-67838b7cefe6', NULL, NULL, '', '["USER"]', '{}', 0, 1798228683328, 0, '', '');
INSERT INTO public.auth_accounts VALUES ('6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'protected', NULL, '$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA', '["USER"]', '{}', 0, 1798228683498, 0, '70726f74656374656400fa69b1276883df0ae701', '');
INSERT INTO public.auth_accounts VALUES ('b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66', NULL, 'waiting@example.test', '$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA', '["USER"]', '{}', 0, 1798228684648, 0, '', '77616974696e67406578616d706c652e74657374008dde78cdc21279d79009');
INSERT INTO public.auth_api_keys VALUES ('acd78ad7-44c7-44cd-86a5-3890fa2eaebe', '3bd38501316df42499163d8dbbd3db27eb41e2bffb9178dfb148554f52ed0c1a', 'account', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', '{"name":"CI","hint":"6vmQ"}', 1798228684585, 9007199254740991, NULL);
INSERT INTO public.auth_app_notes_notes VALUES (1, 'c991304a-97ed-4fb5-ae04-67838b7cefe6', 'o''neil\ 😀');
INSERT INTO public.auth_audit_events VALUES ('0001a2aebefea2000000000000fb72ad132356', '3a582d91-1d61-4f08-9555-f493777779bc', 'auth.register', '{"id":"0001a2aebefea2000000000000fb72ad132356","time":"2026-12-25T19:48:02.338Z","action":"auth.register","level":"info","outcome":"success","userId":"3a582d91-1d61-4f08-9555-f493777779bc","userName":"o''neil\\ 😀","method":"application","data":{"roles":["ADMIN"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebefeca000000000001fb72ad132356', 'f1f33bc3-898f-4a47-b64e-0b10c0e8d9fa', 'auth.register', '{"id":"0001a2aebefeca000000000001fb72ad132356","time":"2026-12-25T19:48:02.378Z","action":"auth.register","level":"info","outcome":"success","userId":"f1f33bc3-898f-4a47-b64e-0b10c0e8d9fa","userName":"imported","method":"application","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebefef1000000000002fb72ad132356', '87cb8f32-88c3-467e-be97-9dd928af5a23', 'auth.register', '{"id":"0001a2aebefef1000000000002fb72ad132356","time":"2026-12-25T19:48:02.417Z","action":"auth.register","level":"info","outcome":"success","userId":"87cb8f32-88c3-467e-be97-9dd928af5a23","userName":"disabled","method":"application","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebefefd000000000003fb72ad132356', '87cb8f32-88c3-467e-be97-9dd928af5a23', 'auth.disable', '{"id":"0001a2aebefefd000000000003fb72ad132356","time":"2026-12-25T19:48:02.429Z","action":"auth.disable","level":"info","outcome":"success","userId":"87cb8f32-88c3-467e-be97-9dd928af5a23","userName":"disabled","method":"application"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebeff3e000000000004fb72ad132356', 'e036dffb-5ec8-4d32-ab8f-72613c34f112', 'auth.register', '{"id":"0001a2aebeff3e000000000004fb72ad132356","time":"2026-12-25T19:48:02.494Z","action":"auth.register","level":"info","outcome":"success","userId":"e036dffb-5ec8-4d32-ab8f-72613c34f112","userName":"locked","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebeff63000000000005fb72ad132356', 'e036dffb-5ec8-4d32-ab8f-72613c34f112', 'auth.login', '{"id":"0001a2aebeff63000000000005fb72ad132356","time":"2026-12-25T19:48:02.531Z","action":"auth.login","level":"warn","outcome":"denied","userId":"e036dffb-5ec8-4d32-ab8f-72613c34f112","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebeff8c000000000006fb72ad132356', 'e036dffb-5ec8-4d32-ab8f-72613c34f112', 'auth.login', '{"id":"0001a2aebeff8c000000000006fb72ad132356","time":"2026-12-25T19:48:02.572Z","action":"auth.login","level":"warn","outcome":"denied","userId":"e036dffb-5ec8-4d32-ab8f-72613c34f112","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebeff9e000000000007fb72ad132356', 'e036dffb-5ec8-4d32-ab8f-72613c34f112', 'auth.login', '{"id":"0001a2aebeff9e000000000007fb72ad132356","time":"2026-12-25T19:48:02.590Z","action":"auth.login","level":"warn","outcome":"denied","userId":"e036dffb-5ec8-4d32-ab8f-72613c34f112","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebeffbe000000000008fb72ad132356', 'e036dffb-5ec8-4d32-ab8f-72613c34f112', 'auth.login', '{"id":"0001a2aebeffbe000000000008fb72ad132356","time":"2026-12-25T19:48:02.622Z","action":"auth.login","level":"warn","outcome":"denied","userId":"e036dffb-5ec8-4d32-ab8f-72613c34f112","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebeffda000000000009fb72ad132356', 'e036dffb-5ec8-4d32-ab8f-72613c34f112', 'auth.login', '{"id":"0001a2aebeffda000000000009fb72ad132356","time":"2026-12-25T19:48:02.650Z","action":"auth.login","level":"warn","outcome":"denied","userId":"e036dffb-5ec8-4d32-ab8f-72613c34f112","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebf000800000000000afb72ad132356', '3a582d91-1d61-4f08-9555-f493777779bc', 'auth.login', '{"id":"0001a2aebf000800000000000afb72ad132356","time":"2026-12-25T19:48:02.696Z","action":"auth.login","level":"info","outcome":"success","userId":"3a582d91-1d61-4f08-9555-f493777779bc","userName":"o''neil\\ 😀","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebf005600000000000bfb72ad132356', '3a582d91-1d61-4f08-9555-f493777779bc', 'auth.login', '{"id":"0001a2aebf005600000000000bfb72ad132356","time":"2026-12-25T19:48:02.774Z","action":"auth.login","level":"info","outcome":"success","userId":"3a582d91-1d61-4f08-9555-f493777779bc","userName":"o''neil\\ 😀","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebf00ab00000000000cfb72ad132356', '3a582d91-1d61-4f08-9555-f493777779bc', 'auth.logout', '{"id":"0001a2aebf00ab00000000000cfb72ad132356","time":"2026-12-25T19:48:02.859Z","action":"auth.logout","level":"info","outcome":"success","userId":"3a582d91-1d61-4f08-9555-f493777779bc","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebf00e400000000000dfb72ad132356', '66389081-e96f-4f34-807c-632195117b79', 'auth.register', '{"id":"0001a2aebf00e400000000000dfb72ad132356","time":"2026-12-25T19:48:02.916Z","action":"auth.register","level":"info","outcome":"success","userId":"66389081-e96f-4f34-807c-632195117b79","userName":"demoted","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebf011100000000000efb72ad132356', '66389081-e96f-4f34-807c-632195117b79', 'auth.login', '{"id":"0001a2aebf011100000000000efb72ad132356","time":"2026-12-25T19:48:02.961Z","action":"auth.login","level":"info","outcome":"success","userId":"66389081-e96f-4f34-807c-632195117b79","userName":"demoted","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aebf012000000000000ffb72ad132356', '66389081-e96f-4f34-807c-632195117b79', 'auth.role_change', '{"id":"0001a2aebf012000000000000ffb72ad132356","time":"2026-12-25T19:48:02.976Z","action":"auth.role_change","level":"info","outcome":"success","userId":"66389081-e96f-4f34-807c-632195117b79","userName":"demoted","method":"application","data":{"from":["USER"],"to":[]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82a46000000000010fb72ad132356', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', 'auth.register', '{"id":"0001a2aec82a46000000000010fb72ad132356","time":"2026-12-25T19:58:03.334Z","action":"auth.register","level":"info","outcome":"success","userId":"c991304a-97ed-4fb5-ae04-67838b7cefe6","method":"provider","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82a51000000000011fb72ad132356', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', 'auth.link', '{"id":"0001a2aec82a51000000000011fb72ad132356","time":"2026-12-25T19:58:03.345Z","action":"auth.link","level":"info","outcome":"success","userId":"c991304a-97ed-4fb5-ae04-67838b7cefe6","data":{"provider":"company"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82aa1000000000012fb72ad132356', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', 'auth.login', '{"id":"0001a2aec82aa1000000000012fb72ad132356","time":"2026-12-25T19:58:03.425Z","action":"auth.login","level":"info","outcome":"success","userId":"c991304a-97ed-4fb5-ae04-67838b7cefe6","address":"127.0.0.1","method":"provider","data":{"provider":"company"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82afa000000000013fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.register', '{"id":"0001a2aec82afa000000000013fb72ad132356","time":"2026-12-25T19:58:03.514Z","action":"auth.register","level":"info","outcome":"success","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82b2e000000000014fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.login', '{"id":"0001a2aec82b2e000000000014fb72ad132356","time":"2026-12-25T19:58:03.566Z","action":"auth.login","level":"info","outcome":"success","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82b9c000000000015fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.factor_add', '{"id":"0001a2aec82b9c000000000015fb72ad132356","time":"2026-12-25T19:58:03.676Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","method":"self-service","address":"127.0.0.1","data":{"kind":"passkey"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82c3a000000000016fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.factor_add', '{"id":"0001a2aec82c3a000000000016fb72ad132356","time":"2026-12-25T19:58:03.834Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","method":"self-service","address":"127.0.0.1","data":{"kind":"totp"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82c6c000000000017fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.organization_create', '{"id":"0001a2aec82c6c000000000017fb72ad132356","time":"2026-12-25T19:58:03.884Z","action":"auth.organization_create","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","address":"127.0.0.1","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","name":"o''neil\\ 😀"}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82cbc000000000018fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.invite', '{"id":"0001a2aec82cbc000000000018fb72ad132356","time":"2026-12-25T19:58:03.964Z","action":"auth.invite","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","address":"127.0.0.1","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","email":"invited@example.test","role":"member"}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82d54000000000019fb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.team_create', '{"id":"0001a2aec82d54000000000019fb72ad132356","time":"2026-12-25T19:58:04.116Z","action":"auth.team_create","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","address":"127.0.0.1","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","teamId":"3028b003-daea-4ae0-aca2-412a1a95ed74","name":"o''neil\\ 😀"}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82d9b00000000001afb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.custom_role_create', '{"id":"0001a2aec82d9b00000000001afb72ad132356","time":"2026-12-25T19:58:04.187Z","action":"auth.custom_role_create","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","address":"127.0.0.1","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","roleId":"03bc19a0-ca62-4436-8f13-8872ba61035b","name":"o''neil\\ 😀","permissions":["pay"]}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82dd500000000001bfb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.team_member_add', '{"id":"0001a2aec82dd500000000001bfb72ad132356","time":"2026-12-25T19:58:04.245Z","action":"auth.team_member_add","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","teamId":"3028b003-daea-4ae0-aca2-412a1a95ed74","name":"o''neil\\ 😀"}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82e0d00000000001cfb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.member_custom_roles', '{"id":"0001a2aec82e0d00000000001cfb72ad132356","time":"2026-12-25T19:58:04.301Z","action":"auth.member_custom_roles","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","customRoles":["03bc19a0-ca62-4436-8f13-8872ba61035b"],"from":[],"to":["o''neil\\ 😀"]}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82ec500000000001dfb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.webhook_create', '{"id":"0001a2aec82ec500000000001dfb72ad132356","time":"2026-12-25T19:58:04.485Z","action":"auth.webhook_create","level":"info","outcome":"success","organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","userName":"protected","address":"127.0.0.1","data":{"organizationId":"6923dbad-d6bd-43ac-882e-4ce2cf906432","webhookId":"a9564c43-a4b4-4f85-9c2c-d7a7e3ce8bad","host":"hooks.example.test"}}', 9007199254740991, '', '6923dbad-d6bd-43ac-882e-4ce2cf906432');
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82f2f00000000001efb72ad132356', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'auth.api_key_create', '{"id":"0001a2aec82f2f00000000001efb72ad132356","time":"2026-12-25T19:58:04.591Z","action":"auth.api_key_create","level":"info","outcome":"success","userId":"6ea20a8a-fc19-49cd-bc94-5bb18717e9e8","address":"127.0.0.1","data":{"id":"acd78ad7-44c7-44cd-86a5-3890fa2eaebe","name":"CI"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2aec82f7300000000001ffb72ad132356', 'b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66', 'auth.register', '{"id":"0001a2aec82f7300000000001ffb72ad132356","time":"2026-12-25T19:58:04.659Z","action":"auth.register","level":"info","outcome":"success","userId":"b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66","userName":"waiting@example.test","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_counters VALUES ('lock #e9cecc75ceaf4d672ec108eae482ee53c424fba243a1d58d04ba828b2a482182', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #c0cccaded15f3fca14051511994dfb8783ec49abbad42b7b4c948193d6e506e2', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #2a11882266e61cca306cf2caae5d87a4a0e76bfa70304d8121fa85cebe4a98e3', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #6417425872b4296fedecbb0aafbc0fe16e18751da36241fd87925f8a1461596d', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #fa69b1276883df0ae7019c9fd789d57eb4d592f18c9f6ab97c8c420ee6278e7b', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #8dde78cdc21279d790094b8fe1386d4bf761e9bf2cab46caafb3dc831c0af604', 0, 0);
INSERT INTO public.auth_counters VALUES ('email-verification #8dde78cdc21279d790094b8fe1386d4bf761e9bf2cab46caafb3dc831c0af604', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798228982517);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798228982645);
INSERT INTO public.auth_counters VALUES ('locked 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 1, 1798228982648);
INSERT INTO public.auth_counters VALUES ('guess 18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #2edd166157669b4fdcdd8b3e91c0702df097ea95b60ec7907adf296fc4d4bdc0', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #fa28d0e41fb23daab61c263b6532d5c9ab677d197acd9ffbce7dfc5d60cdc543', 1, 1619261686);
INSERT INTO public.auth_counters VALUES ('lock #cd1198449afd131f769e326c208832c74031b0a22d1787becf7d2f126d5892e5', 0, 0);
INSERT INTO public.auth_counters VALUES ('mail be98cf0b-6648-4947-9c32-5149c09a1f99', 1, 1798229583456);
INSERT INTO public.auth_counters VALUES ('password-reset #774a789b3df1e13c2c0807ebdebc673ed801c3afa17c548bb690066fffb35d36', 1, 1798229583456);
INSERT INTO public.auth_counters VALUES ('lock #774a789b3df1e13c2c0807ebdebc673ed801c3afa17c548bb690066fffb35d36', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess codes#fa69b1276883df0ae7019c9fd789d57eb4d592f18c9f6ab97c8c420ee6278e7b', 0, 0);
INSERT INTO public.auth_counters VALUES ('mail 87b0ab70-f3e9-4595-b946-3ae80104189a', 1, 1798229583952);
INSERT INTO public.auth_counters VALUES ('invitation #7a963e66455abab6d8c0f560adc65ff0e64f98982f8f84aa2201f9e958b4680f', 1, 1798229583952);
INSERT INTO public.auth_custom_role_members VALUES ('03bc19a0-ca62-4436-8f13-8872ba61035b', '6923dbad-d6bd-43ac-882e-4ce2cf906432', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 1798228683876);
INSERT INTO public.auth_custom_roles VALUES ('03bc19a0-ca62-4436-8f13-8872ba61035b', '6923dbad-d6bd-43ac-882e-4ce2cf906432', 'o''neil\ 😀', 1798228684180, '["pay"]');
INSERT INTO public.auth_documents VALUES ('oauth-configured-clients', 'recorded', NULL, '{}');
INSERT INTO public.auth_documents VALUES ('email-ownership', '#774a789b3df1e13c2c0807ebdebc673ed801c3afa17c548bb690066fffb35d36', '3a582d91-1d61-4f08-9555-f493777779bc', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('foreign-hash', 'bcrypt 4', NULL, '{"family":"bcrypt","work":4,"decoy":"$2b$04$....................................................."}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$aMKtMh1uu0cWFvY09ChBnQ$sAC9CGRPl29j5uswHscw0ZXg16E2vhVP0h9j0wNpSWs","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#cd1198449afd131f769e326c208832c74031b0a22d1787becf7d2f126d5892e5', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', '{"value":"4de7efa2-7dc4-4d13-90e8-d9d02f59dbfc"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', '{"provider":"company","stamp":"4de7efa2-7dc4-4d13-90e8-d9d02f59dbfc"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#cd1198449afd131f769e326c208832c74031b0a22d1787becf7d2f126d5892e5', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', '{"value":"597fdf26-745a-4fc6-b308-6971f5bdd084"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#774a789b3df1e13c2c0807ebdebc673ed801c3afa17c548bb690066fffb35d36', '3a582d91-1d61-4f08-9555-f493777779bc', '{"value":"d57c00a8-129d-4842-827c-3d785ccec8a2"}');
INSERT INTO public.auth_documents VALUES ('passkey-handle', '#fa69b1276883df0ae7019c9fd789d57eb4d592f18c9f6ab97c8c420ee6278e7b', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', '{"handle":"VJ-coMprA2lAWaUpZRLrwfySXUf5cvL0Gxuw_ktzY9Q"}');
INSERT INTO public.auth_documents VALUES ('passkeys-stamp', '#fa69b1276883df0ae7019c9fd789d57eb4d592f18c9f6ab97c8c420ee6278e7b', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', '{"value":"d183dd61-e3a1-4a63-82f8-08148162b77f"}');
INSERT INTO public.auth_factors VALUES ('f411278ada6dd3701ee7491bbefa2afd4194dfc6d34899be7ab73ee7cb755a3c', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'passkey', 0, '{"credentialId":"U9QQGBk6DaPA-nJJHlLq4WRjNPspB9AC","publicKey":"pQECAyYgASFYIHJdFq8v38hfoE9HzytDcaWgjEqbOdPfShQYQ81MKAPAIlggfSB4aFZgADrCNRrQWRFQ9BdBTT1cyAQ1Lohf-NmDK6w","transports":[],"name":"Passkey","backedUp":false,"userHandle":"VJ-coMprA2lAWaUpZRLrwfySXUf5cvL0Gxuw_ktzY9Q","stamp":"d183dd61-e3a1-4a63-82f8-08148162b77f"}', 1798228683654, NULL);
INSERT INTO public.auth_factors VALUES ('3ba15f8bdbd3f069ec87af2f44bbb19091e37eb45286614c17c30dae68b2ebc2', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'totp', 59940956, '1FfsL5-gO2kARGdd6kVUm7cxJ7nyq2SAzBwShDEY7ELD_T4ugKhRc7kXjYuQ6kfgJDAAuWnBZdSiy-2u', 1798228683770, 1798228683770);
INSERT INTO public.auth_factors VALUES ('4f34c414a3780a30b22eda80c47b15937ecd719d2e64be0ce2d27bae45860ef5', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('2de0fcaa1b186ec38ff6f103e17fed361d1a43d9dd3d2950123471dabc39f3a6', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('7edeb103260075aaed901ccb9f1a962e30594e21630ffd1b1f50ff9e28744672', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('217586e1d90549f948d11e98570c3ef486a8f061bbd68f6863ad4e461a2fd835', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('fe5a89bff21dab9d37dcb8d6b521a62ad6fe76eb5d8a2db4e11b3069b9f6c0a0', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('0280cbae8cba127c36357a6f5c1bb25cfac832cae9e0b1977c4312c0cfdfda36', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('420a9f5f4b4d9a1f182716b14c2a44fdb404fb067189a22e06e43f064c25640a', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('7d1a7dbb2936e437a4dbe78047237499fd84c24ea26877d6397c8ea90e31e9dd', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('3228334aaddb9e04f0b777b84a769c9948e13b289c8ad94b77091fac3d34b689', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_factors VALUES ('5a5e907571fc2849c8e2d17ff40a55ebf36a36d773eac8bca3281888d8d4cdc3', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'recovery', 0, '', 1798228683812, NULL);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 1, '{"createTable":"custom_roles","columns":{"id":"string","organization_id":"string","name":"string","created_at":"integer","permissions":"text"},"primaryKey":["id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 2, '{"table":"custom_roles","createIndex":["organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 3, '{"createTable":"custom_role_members","columns":{"role_id":"string","organization_id":"string","user_id":"string","member_since":"integer"},"primaryKey":["role_id","user_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 4, '{"table":"custom_role_members","createIndex":["user_id","organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 5, '{"table":"custom_role_members","createIndex":["organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 1, '{"createTable":"teams","columns":{"id":"string","organization_id":"string","name":"string","created_at":"integer"},"primaryKey":["id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 2, '{"table":"teams","createIndex":["organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 3, '{"createTable":"team_members","columns":{"team_id":"string","organization_id":"string","user_id":"string","member_since":"integer"},"primaryKey":["team_id","user_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 4, '{"table":"team_members","createIndex":["user_id","organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 5, '{"table":"team_members","createIndex":["organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 1, '{"createTable":"webhooks","columns":{"id":"string","organization_id":"string","url":"text","events":"text","secret":"text","former_secret":"text?","former_until":"integer?","enabled":"boolean","created_at":"integer"},"primaryKey":["id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 2, '{"table":"webhooks","createIndex":["organization_id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 3, '{"createTable":"webhook_deliveries","columns":{"id":"string","webhook_id":"string","body":"text","status":"string","tries":"integer","answer":"string?","tried_at":"integer?"},"primaryKey":["id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 4, '{"table":"webhook_deliveries","createIndex":["webhook_id","id"]}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('notes', 1, '{"createTable":"notes","columns":{"id":"integer","owner":"string"},"primaryKey":["id"],"accountColumn":"owner"}', 1798228081230);
INSERT INTO public.auth_feature_migrations VALUES ('notes', 2, '{"table":"notes","addColumn":"text","type":"text?"}', 1798228081230);
INSERT INTO public.auth_invitations VALUES ('99d57bc6-ea1f-4f83-8ea2-819a4b237dae', '404bbf064d3b0bdad1528990a5f378cf78c03d7b338d9a0de3b2986c2be62d1d', '6923dbad-d6bd-43ac-882e-4ce2cf906432', 'invited@example.test', 'member', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 1, 1798228683960, 1798833483960);
INSERT INTO public.auth_jobs VALUES ('c6410454-d165-41aa-928b-633200908245', 'mail-email-verification', '{"input":{"ticket":{"recipient":"b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66","id":"d9024562-23bd-4434-9a54-02c7bdc12daf"},"to":"waiting@example.test","data":{"accountId":"b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66","addressKey":"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64"}}}', 1798228684659, 1798228686738, 1, NULL, 0, 1800820684659);
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', '3a582d91-1d61-4f08-9555-f493777779bc');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', '3a582d91-1d61-4f08-9555-f493777779bc');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', 'f1f33bc3-898f-4a47-b64e-0b10c0e8d9fa');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', '87cb8f32-88c3-467e-be97-9dd928af5a23');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 'e036dffb-5ec8-4d32-ab8f-72613c34f112');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', '66389081-e96f-4f34-807c-632195117b79');
INSERT INTO public.auth_logins VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8');
INSERT INTO public.auth_logins VALUES ('60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64', 'b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66');
INSERT INTO public.auth_members VALUES ('6923dbad-d6bd-43ac-882e-4ce2cf906432', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 'owner', NULL, 1798228683876);
INSERT INTO public.auth_migrations VALUES (1, 1798228081230);
INSERT INTO public.auth_migrations VALUES (2, 1798228081230);
INSERT INTO public.auth_migrations VALUES (3, 1798228081230);
INSERT INTO public.auth_migrations VALUES (4, 1798228081230);
INSERT INTO public.auth_migrations VALUES (5, 1798228081230);
INSERT INTO public.auth_migrations VALUES (6, 1798228081230);
INSERT INTO public.auth_migrations VALUES (7, 1798228081230);
INSERT INTO public.auth_migrations VALUES (8, 1798228081230);
INSERT INTO public.auth_migrations VALUES (9, 1798228081230);
INSERT INTO public.auth_migrations VALUES (10, 1798228081230);
INSERT INTO public.auth_migrations VALUES (11, 1798228081230);
INSERT INTO public.auth_migrations VALUES (12, 1798228081230);
INSERT INTO public.auth_one_time_tokens VALUES ('84925cebcc2f798ee8d54b5486aaf58927c401c67ecfe0d8007304fc3ad45c1d', 'password-reset', '3a582d91-1d61-4f08-9555-f493777779bc', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"d57c00a8-129d-4842-827c-3d785ccec8a2"}', 1798230483502);
INSERT INTO public.auth_one_time_tokens VALUES ('8b5cf8670e50a958a6ada7e756930795b00f1741164518c1269efc2d2ef95ac1', 'email-verification', 'b1784d1d-2cc4-4c5f-b63c-75d3e66d4e66', '{"to":"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64"}', 1798315084714);
INSERT INTO public.auth_organizations VALUES ('6923dbad-d6bd-43ac-882e-4ce2cf906432', 'o''neil\ 😀', 'o-neil', 1798228683876);
INSERT INTO public.auth_refresh_tokens VALUES ('88ba5e89661fa6908aa5df43f610026871493abdfcec7e656dce59a080e54f7e', '1faee532-75a8-4610-8260-19d827cd6df8', 1800820082797, NULL, 'f0e58d4b07f0d50931ea8185b054253eda9fe63cdb3caa9ccc3b2ababc8ad545');
INSERT INTO public.auth_refresh_tokens VALUES ('f4a803b627efd836ebaf44b556c8257208bc13acb90ace389addf5c7d30712c1', '1faee532-75a8-4610-8260-19d827cd6df8', 1800820082689, 1798228082797, 'f0e58d4b07f0d50931ea8185b054253eda9fe63cdb3caa9ccc3b2ababc8ad545');
INSERT INTO public.auth_refresh_tokens VALUES ('d795ace144dfe2333da5107cf7f9e44a7b8570b15646e839d68db6196f738a51', '74601791-0b2a-4ed0-8243-ee0b21b224f2', 1800820082959, NULL, 'a0711d6bbd296732d31c0ccd0829fca317b0a94d82e896da732530881471babf');
INSERT INTO public.auth_refresh_tokens VALUES ('fae28f9511c3e3e10e6e5f667846fa34a53ec0101b46d584cf64f9266561330d', '2e2e5c2c-caeb-4de6-9412-d5abb871efeb', 1800820683421, NULL, '59a0ad9a124670d05a5732954da9c6cbce147db987e7d44ad449e9de9d807ed8');
INSERT INTO public.auth_refresh_tokens VALUES ('4979face023e725951dfdd7f6f5234b1eaf78f6d165f56f16ec3e36180e3a209', 'a966daa2-d53a-4103-9b9a-7ff2b30b0cea', 1800820683560, NULL, '92896d72f6ee996bc0b02783acfaf18692b11730fa611213ee3fb95f4fb979c5');
INSERT INTO public.auth_revision VALUES (1, 13);
INSERT INTO public.auth_revocations VALUES ('subject', '87cb8f32-88c3-467e-be97-9dd928af5a23', 1798228083, 1800820082442, 3);
INSERT INTO public.auth_revocations VALUES ('session', 'eab28b87-8b62-4445-a873-08cd1b2aa782', 2147483647, 1798228982000, 4);
INSERT INTO public.auth_revocations VALUES ('session', '74601791-0b2a-4ed0-8243-ee0b21b224f2', 1, 1798228982000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', '66389081-e96f-4f34-807c-632195117b79', 1798228083, 1800820082983, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798228084, 1800820083200, 7);
INSERT INTO public.auth_revocations VALUES ('subject', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 1798228684, 1800820683833, 10);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 0, 1798228804292, 13);
INSERT INTO public.auth_sessions VALUES ('1faee532-75a8-4610-8260-19d827cd6df8', '3a582d91-1d61-4f08-9555-f493777779bc', 0, 1, 1798228082689, 1798228082797, 1800820082797, 1798228982000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('74601791-0b2a-4ed0-8243-ee0b21b224f2', '66389081-e96f-4f34-807c-632195117b79', 1, 0, 1798228082959, 1798228082959, 1800820082959, 1798228982000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('2e2e5c2c-caeb-4de6-9412-d5abb871efeb', 'c991304a-97ed-4fb5-ae04-67838b7cefe6', 0, 0, 1798228683421, 1798228683421, 1800820683421, 1798229583000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_sessions VALUES ('a966daa2-d53a-4103-9b9a-7ff2b30b0cea', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 0, 0, 1798228683560, 1798228683560, 1800820683560, 1798229583000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'rM7JDTq-9egh93gw707aYhuw0m43MkUOIGuyFsstfNY', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAjclnhuBAK7EQICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEF4rlWlN3vOsUPtbE4vFLP4EgZDC
IG7gLOioCFtjAQ0TiwLr5k+8FQ67dYIMM3xqczMPBYoyDyeto6ycxmYtx1u0SkxC
NwnsmpaywCqdE+SBN7/Hae5O/R+BndEtH+JdxUQv2sjV9rLS65gYdKpJjQfW2f0M
KSNxqFAT3FYGKAjajUhe73v4+tjfLQDaacNzNzs03PwlFnS2YgFxQlblxJ7FVRQ=
-----END ENCRYPTED PRIVATE KEY-----
', 1798228081954, 1798228081954, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'Mo2HTYfqrf00ZKbmN-PtSRoCPNYHEWz4VYPAv7gF338', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiRw/+KzrjRRAICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEFEABcqQnvOPxOoEgk5MH1wEgZAX
3gzrf1DljpEKFbmySg3G2skl3pHYp0pXZRXxi/lLGlp1am5MwMRB6JAkVseg66fe
hs9oR3h06Lxz+CM34jy9brs7SzIbyd6h8c1fylJay+6j19tXLIwWHTewcc9UkULA
nx10X3IlL9o1/m8Ecr9O1fDQHI+5E6kV1+qGy6MFD6+1X+ocylKfa7ZKnjBRc08=
-----END ENCRYPTED PRIVATE KEY-----
', 1798228083213, 1798228683213, 900000);
INSERT INTO public.auth_team_members VALUES ('3028b003-daea-4ae0-aca2-412a1a95ed74', '6923dbad-d6bd-43ac-882e-4ce2cf906432', '6ea20a8a-fc19-49cd-bc94-5bb18717e9e8', 1798228683876);
INSERT INTO public.auth_teams VALUES ('3028b003-daea-4ae0-aca2-412a1a95ed74', '6923dbad-d6bd-43ac-882e-4ce2cf906432', 'o''neil\ 😀', 1798228684108);
INSERT INTO public.auth_webhooks VALUES ('a9564c43-a4b4-4f85-9c2c-d7a7e3ce8bad', '6923dbad-d6bd-43ac-882e-4ce2cf906432', 'https://hooks.example.test/', '["auth.member_add"]', 'NgqMsb63bAcgl11qynFkYU3e-VUroLDwgzD7RpdGjid5EMlh5s3sU2Qo_2EgEMNXWH___pzrLhFoJZetvxoe_6LzeF-n6Ylj4Oma_Y9R', NULL, NULL, 1, 1798228684474);
ALTER TABLE ONLY public.auth_accounts
    ADD CONSTRAINT auth_accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_api_keys
    ADD CONSTRAINT auth_api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_app_notes_notes
    ADD CONSTRAINT auth_app_notes_1_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_audit_events
    ADD CONSTRAINT auth_audit_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_counters
    ADD CONSTRAINT auth_counters_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.auth_documents
    ADD CONSTRAINT auth_documents_key PRIMARY KEY (kind, name);
ALTER TABLE ONLY public.auth_factors
    ADD CONSTRAINT auth_factors_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_feature_migrations
    ADD CONSTRAINT auth_feature_migrations_key PRIMARY KEY (feature, version);
ALTER TABLE ONLY public.auth_invitations
    ADD CONSTRAINT auth_invitations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_jobs
    ADD CONSTRAINT auth_jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_logins
    ADD CONSTRAINT auth_logins_pkey PRIMARY KEY (login_key);
ALTER TABLE ONLY public.auth_members
    ADD CONSTRAINT auth_members_key PRIMARY KEY (organization_id, user_id);
ALTER TABLE ONLY public.auth_migrations
    ADD CONSTRAINT auth_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.auth_one_time_tokens
    ADD CONSTRAINT auth_one_time_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.auth_organizations
    ADD CONSTRAINT auth_organizations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_refresh_tokens
    ADD CONSTRAINT auth_refresh_tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.auth_revision
    ADD CONSTRAINT auth_revision_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_revocations
    ADD CONSTRAINT auth_revocations_key PRIMARY KEY (kind, target);
ALTER TABLE ONLY public.auth_custom_roles
    ADD CONSTRAINT auth_roles_1_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_custom_role_members
    ADD CONSTRAINT auth_roles_3_key PRIMARY KEY (role_id, user_id);
ALTER TABLE ONLY public.auth_sessions
    ADD CONSTRAINT auth_sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_signing_keys
    ADD CONSTRAINT auth_signing_keys_pkey PRIMARY KEY (serial);
ALTER TABLE ONLY public.auth_teams
    ADD CONSTRAINT auth_teams_1_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_team_members
    ADD CONSTRAINT auth_teams_3_key PRIMARY KEY (team_id, user_id);
ALTER TABLE ONLY public.auth_webhooks
    ADD CONSTRAINT auth_webhooks_1_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_webhook_deliveries
    ADD CONSTRAINT auth_webhooks_3_key PRIMARY KEY (id);
CREATE INDEX auth_accounts_age ON public.auth_accounts USING btree (created_at, id);
CREATE INDEX auth_accounts_email ON public.auth_accounts USING btree (email_key);
CREATE INDEX auth_accounts_username ON public.auth_accounts USING btree (username_key);
CREATE INDEX auth_api_keys_expiry ON public.auth_api_keys USING btree (expires_at);
CREATE UNIQUE INDEX auth_api_keys_hash ON public.auth_api_keys USING btree (hash);
CREATE INDEX auth_api_keys_owner ON public.auth_api_keys USING btree (owner_id, owner_kind);
CREATE INDEX auth_app_notes_1 ON public.auth_app_notes_notes USING btree (owner);
CREATE INDEX auth_audit_events_action ON public.auth_audit_events USING btree (action, id);
CREATE INDEX auth_audit_events_actor ON public.auth_audit_events USING btree (actor_id, id);
CREATE INDEX auth_audit_events_expiry ON public.auth_audit_events USING btree (expires_at);
CREATE INDEX auth_audit_events_owner ON public.auth_audit_events USING btree (organization_id, id);
CREATE INDEX auth_audit_events_user ON public.auth_audit_events USING btree (user_id, id);
CREATE INDEX auth_counters_expiry ON public.auth_counters USING btree (expires_at);
CREATE INDEX auth_documents_account ON public.auth_documents USING btree (account_id);
CREATE INDEX auth_factors_account ON public.auth_factors USING btree (account_id);
CREATE INDEX auth_factors_kind ON public.auth_factors USING btree (kind, id);
CREATE INDEX auth_invitations_expiry ON public.auth_invitations USING btree (expires_at);
CREATE UNIQUE INDEX auth_invitations_hash ON public.auth_invitations USING btree (hash);
CREATE INDEX auth_invitations_owner ON public.auth_invitations USING btree (organization_id);
CREATE INDEX auth_jobs_due ON public.auth_jobs USING btree (kind, run_at);
CREATE INDEX auth_jobs_expiry ON public.auth_jobs USING btree (expires_at);
CREATE INDEX auth_jobs_holder ON public.auth_jobs USING btree (holder);
CREATE INDEX auth_logins_account ON public.auth_logins USING btree (account_id);
CREATE INDEX auth_members_user ON public.auth_members USING btree (user_id, organization_id);
CREATE INDEX auth_one_time_tokens_account ON public.auth_one_time_tokens USING btree (account_id);
CREATE INDEX auth_one_time_tokens_expiry ON public.auth_one_time_tokens USING btree (expires_at);
CREATE UNIQUE INDEX auth_organizations_slug ON public.auth_organizations USING btree (slug);
CREATE INDEX auth_refresh_tokens_expiry ON public.auth_refresh_tokens USING btree (expires_at);
CREATE INDEX auth_refresh_tokens_session ON public.auth_refresh_tokens USING btree (session_id);
CREATE INDEX auth_revocations_expiry ON public.auth_revocations USING btree (expires_at);
CREATE INDEX auth_revocations_revision ON public.auth_revocations USING btree (revision);
CREATE INDEX auth_roles_2 ON public.auth_custom_roles USING btree (organization_id);
CREATE INDEX auth_roles_4 ON public.auth_custom_role_members USING btree (user_id, organization_id);
CREATE INDEX auth_roles_5 ON public.auth_custom_role_members USING btree (organization_id);
CREATE INDEX auth_sessions_account ON public.auth_sessions USING btree (account_id);
CREATE INDEX auth_sessions_expiry ON public.auth_sessions USING btree (expires_at);
CREATE INDEX auth_teams_2 ON public.auth_teams USING btree (organization_id);
CREATE INDEX auth_teams_4 ON public.auth_team_members USING btree (user_id, organization_id);
CREATE INDEX auth_teams_5 ON public.auth_team_members USING btree (organization_id);
CREATE INDEX auth_webhooks_2 ON public.auth_webhooks USING btree (organization_id);
CREATE INDEX auth_webhooks_4 ON public.auth_webhook_deliveries USING btree (webhook_id, id);
