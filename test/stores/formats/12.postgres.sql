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
CREATE TABLE public.auth_bound_members (
    domain_id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    user_id character varying(255) NOT NULL,
    member_since bigint NOT NULL
);
CREATE TABLE public.auth_connection_links (
    connection_id character varying(255) NOT NULL,
    link_key character varying(255) NOT NULL,
    account_id character varying(255) NOT NULL
);
CREATE TABLE public.auth_connections (
    id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    type character varying(255) NOT NULL,
    base_url text NOT NULL,
    provider text,
    secret text,
    default_role character varying(255) NOT NULL,
    trust_mfa integer NOT NULL,
    enabled_at bigint,
    generation bigint NOT NULL,
    link_epoch bigint NOT NULL,
    tested_at bigint,
    checked_at bigint,
    created_at bigint NOT NULL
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
CREATE TABLE public.auth_directories (
    id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    url text NOT NULL,
    token_hash character varying(255),
    token_holder character varying(255) NOT NULL,
    default_role character varying(255) NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE public.auth_directory_dismissals (
    organization_id character varying(255) NOT NULL,
    address_key character varying(255) NOT NULL
);
CREATE TABLE public.auth_directory_groups (
    id character varying(255) NOT NULL,
    directory_id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    name_key character varying(255) NOT NULL,
    external_key character varying(255),
    attributes text NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    team_id character varying(255),
    role character varying(255)
);
CREATE TABLE public.auth_directory_members (
    group_id character varying(255) NOT NULL,
    member_id character varying(255) NOT NULL,
    account_id character varying(255),
    attributes text NOT NULL
);
CREATE TABLE public.auth_directory_requests (
    id character varying(255) NOT NULL,
    directory_id character varying(255) NOT NULL,
    is_error integer NOT NULL,
    details text NOT NULL
);
CREATE TABLE public.auth_directory_users (
    id character varying(255) NOT NULL,
    directory_id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    name_key character varying(255) NOT NULL,
    external_key character varying(255),
    attributes text NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    active integer NOT NULL,
    work_key character varying(255),
    address_key character varying(255),
    user_id character varying(255),
    account_id character varying(255),
    invitation_id character varying(255),
    granted_role character varying(255)
);
CREATE TABLE public.auth_documents (
    kind character varying(32) NOT NULL,
    name character varying(255) NOT NULL,
    account_id character varying(255),
    details text NOT NULL
);
CREATE TABLE public.auth_domains (
    id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL,
    name character varying(255) NOT NULL,
    proof character varying(255) NOT NULL,
    verified_name character varying(255),
    checked_at bigint,
    missing_since bigint,
    created_at bigint NOT NULL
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
CREATE TABLE public.auth_former_members (
    account_id character varying(255) NOT NULL,
    organization_id character varying(255) NOT NULL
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
CREATE TABLE public.auth_organization_security (
    organization_id character varying(255) NOT NULL,
    require_sso integer NOT NULL,
    require_mfa integer NOT NULL,
    max_age bigint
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
INSERT INTO public.auth_accounts VALUES ('dd562099-f817-41a2-866d-10a044238448', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798791448577, 1, '6f276e65696c5c20f09f988000280ac98cbaf118ec521d', '6f6e65406578616d706c652e7465737400280ac98cbaf118ec521d');
INSERT INTO public.auth_accounts VALUES ('ecebf0f5-f5fb-4650-abe8-60428c4c6678', 'imported', NULL, '$2b$04$u2WZC3Nm8REqjYgJgq4u3efogGx6N5p06vxBaLd4MYywZ/.CtCvE2', '["USER"]', '{}', 0, 1798791448604, 0, '696d706f727465640002d8e68d35e4bc77b2da', '');
INSERT INTO public.auth_accounts VALUES ('1f95363a-22a3-4266-aa15-306e99f76e38', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI', '["USER"]', '{}', 1, 1798791448611, 0, '64697361626c656400532f28157b8dd0b5f26f', '');
INSERT INTO public.auth_accounts VALUES ('4b87c6a2-1649-43c4-896e-731e841a3a27', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI', '["USER"]', '{}', 0, 1798791448621, 0, '6c6f636b6564001f2e4a58d69c3a487b3e', '');
INSERT INTO public.auth_accounts VALUES ('f094772d-87d5-4472-a59e-af704a625b3b', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI', '[]', '{}', 0, 1798791448705, 0, '64656d6f74656400c2061878997aa48e6f62', '');
INSERT INTO public.auth_accounts VALUES ('d7ae2651-091a-48b3-862c-63c38dce42d4', NULL, NULL, '', '["USER"]', '{}', 0, 1798792048831, 0, '', '');
INSERT INTO public.auth_accounts VALUES ('c02a98e7-6492-4379-a892-e33455a32a7d', 'protected', NULL, '$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI', '["USER"]', '{}', 0, 1798792048858, 0, '70726f746563746564000ebe94f10afb921565e0', '');
INSERT INTO public.auth_accounts VALUES ('233f7b51-79f5-43cc-95df-7caf7f459445', NULL, 'bob@acme.test', '', '["USER"]', '{}', 0, 1798792049106, 1, '', '626f624061636d652e7465737400783015a805cd631c8b54');
INSERT INTO public.auth_accounts VALUES ('c6910535-3add-496a-bc4a-ab3bd83646a5', NULL, 'ann@private.test', '', '["USER"]', '{}', 0, 1798792049071, 0, '', '616e6e40707269766174652e74657374005b41326e572444a36004');
INSERT INTO public.auth_accounts VALUES ('e02b8a65-a044-40ba-a112-77865d0a8ff4', NULL, 'waiting@example.test', '$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI', '["USER"]', '{}', 0, 1798792049201, 0, '', '77616974696e67406578616d706c652e746573740018aaf112cfd02856c3ca');
INSERT INTO public.auth_api_keys VALUES ('bc820ebd-477a-4472-9ef2-f95688460944', 'cabb54cf628a517b42ef1a96c580a6e2b1af55851d3e8b23f587ab5441c990d1', 'account', 'c02a98e7-6492-4379-a892-e33455a32a7d', '{"name":"CI","hint":"5hHR","provenance":{"hadFactor":false}}', 1798792049192, 9007199254740991, NULL);
INSERT INTO public.auth_app_notes_notes VALUES (1, 'd7ae2651-091a-48b3-862c-63c38dce42d4', 'o''neil\ 😀');
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534806000000000000ebfb65ae2d3d', 'dd562099-f817-41a2-866d-10a044238448', 'auth.register', '{"id":"0001a2d0534806000000000000ebfb65ae2d3d","time":"2027-01-01T08:17:28.582Z","action":"auth.register","level":"info","outcome":"success","userId":"dd562099-f817-41a2-866d-10a044238448","userName":"o''neil\\ 😀","method":"application","data":{"roles":["ADMIN"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534820000000000001ebfb65ae2d3d', 'ecebf0f5-f5fb-4650-abe8-60428c4c6678', 'auth.register', '{"id":"0001a2d0534820000000000001ebfb65ae2d3d","time":"2027-01-01T08:17:28.608Z","action":"auth.register","level":"info","outcome":"success","userId":"ecebf0f5-f5fb-4650-abe8-60428c4c6678","userName":"imported","method":"application","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534824000000000002ebfb65ae2d3d', '1f95363a-22a3-4266-aa15-306e99f76e38', 'auth.register', '{"id":"0001a2d0534824000000000002ebfb65ae2d3d","time":"2027-01-01T08:17:28.612Z","action":"auth.register","level":"info","outcome":"success","userId":"1f95363a-22a3-4266-aa15-306e99f76e38","userName":"disabled","method":"application","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534826000000000003ebfb65ae2d3d', '1f95363a-22a3-4266-aa15-306e99f76e38', 'auth.disable', '{"id":"0001a2d0534826000000000003ebfb65ae2d3d","time":"2027-01-01T08:17:28.614Z","action":"auth.disable","level":"info","outcome":"success","userId":"1f95363a-22a3-4266-aa15-306e99f76e38","userName":"disabled","method":"application"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053482f000000000004ebfb65ae2d3d', '4b87c6a2-1649-43c4-896e-731e841a3a27', 'auth.register', '{"id":"0001a2d053482f000000000004ebfb65ae2d3d","time":"2027-01-01T08:17:28.623Z","action":"auth.register","level":"info","outcome":"success","userId":"4b87c6a2-1649-43c4-896e-731e841a3a27","userName":"locked","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534838000000000005ebfb65ae2d3d', '4b87c6a2-1649-43c4-896e-731e841a3a27', 'auth.login', '{"id":"0001a2d0534838000000000005ebfb65ae2d3d","time":"2027-01-01T08:17:28.632Z","action":"auth.login","level":"warn","outcome":"denied","userId":"4b87c6a2-1649-43c4-896e-731e841a3a27","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534844000000000006ebfb65ae2d3d', '4b87c6a2-1649-43c4-896e-731e841a3a27', 'auth.login', '{"id":"0001a2d0534844000000000006ebfb65ae2d3d","time":"2027-01-01T08:17:28.644Z","action":"auth.login","level":"warn","outcome":"denied","userId":"4b87c6a2-1649-43c4-896e-731e841a3a27","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053484b000000000007ebfb65ae2d3d', '4b87c6a2-1649-43c4-896e-731e841a3a27', 'auth.login', '{"id":"0001a2d053484b000000000007ebfb65ae2d3d","time":"2027-01-01T08:17:28.651Z","action":"auth.login","level":"warn","outcome":"denied","userId":"4b87c6a2-1649-43c4-896e-731e841a3a27","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d0534851000000000008ebfb65ae2d3d', '4b87c6a2-1649-43c4-896e-731e841a3a27', 'auth.login', '{"id":"0001a2d0534851000000000008ebfb65ae2d3d","time":"2027-01-01T08:17:28.657Z","action":"auth.login","level":"warn","outcome":"denied","userId":"4b87c6a2-1649-43c4-896e-731e841a3a27","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053485d000000000009ebfb65ae2d3d', '4b87c6a2-1649-43c4-896e-731e841a3a27', 'auth.login', '{"id":"0001a2d053485d000000000009ebfb65ae2d3d","time":"2027-01-01T08:17:28.669Z","action":"auth.login","level":"warn","outcome":"denied","userId":"4b87c6a2-1649-43c4-896e-731e841a3a27","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053486800000000000aebfb65ae2d3d', 'dd562099-f817-41a2-866d-10a044238448', 'auth.login', '{"id":"0001a2d053486800000000000aebfb65ae2d3d","time":"2027-01-01T08:17:28.680Z","action":"auth.login","level":"info","outcome":"success","userId":"dd562099-f817-41a2-866d-10a044238448","userName":"o''neil\\ 😀","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053487200000000000bebfb65ae2d3d', 'dd562099-f817-41a2-866d-10a044238448', 'auth.login', '{"id":"0001a2d053487200000000000bebfb65ae2d3d","time":"2027-01-01T08:17:28.690Z","action":"auth.login","level":"info","outcome":"success","userId":"dd562099-f817-41a2-866d-10a044238448","userName":"o''neil\\ 😀","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053487c00000000000cebfb65ae2d3d', 'dd562099-f817-41a2-866d-10a044238448', 'auth.logout', '{"id":"0001a2d053487c00000000000cebfb65ae2d3d","time":"2027-01-01T08:17:28.700Z","action":"auth.logout","level":"info","outcome":"success","userId":"dd562099-f817-41a2-866d-10a044238448","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053488200000000000debfb65ae2d3d', 'f094772d-87d5-4472-a59e-af704a625b3b', 'auth.register', '{"id":"0001a2d053488200000000000debfb65ae2d3d","time":"2027-01-01T08:17:28.706Z","action":"auth.register","level":"info","outcome":"success","userId":"f094772d-87d5-4472-a59e-af704a625b3b","userName":"demoted","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053488b00000000000eebfb65ae2d3d', 'f094772d-87d5-4472-a59e-af704a625b3b', 'auth.login', '{"id":"0001a2d053488b00000000000eebfb65ae2d3d","time":"2027-01-01T08:17:28.715Z","action":"auth.login","level":"info","outcome":"success","userId":"f094772d-87d5-4472-a59e-af704a625b3b","userName":"demoted","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d053488e00000000000febfb65ae2d3d', 'f094772d-87d5-4472-a59e-af704a625b3b', 'auth.role_change', '{"id":"0001a2d053488e00000000000febfb65ae2d3d","time":"2027-01-01T08:17:28.718Z","action":"auth.role_change","level":"info","outcome":"success","userId":"f094772d-87d5-4472-a59e-af704a625b3b","userName":"demoted","method":"application","data":{"from":["USER"],"to":[]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c70c0000000000010ebfb65ae2d3d', 'd7ae2651-091a-48b3-862c-63c38dce42d4', 'auth.register', '{"id":"0001a2d05c70c0000000000010ebfb65ae2d3d","time":"2027-01-01T08:27:28.832Z","action":"auth.register","level":"info","outcome":"success","userId":"d7ae2651-091a-48b3-862c-63c38dce42d4","method":"provider","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c70c2000000000011ebfb65ae2d3d', 'd7ae2651-091a-48b3-862c-63c38dce42d4', 'auth.link', '{"id":"0001a2d05c70c2000000000011ebfb65ae2d3d","time":"2027-01-01T08:27:28.834Z","action":"auth.link","level":"info","outcome":"success","userId":"d7ae2651-091a-48b3-862c-63c38dce42d4","data":{"provider":"company"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c70ce000000000012ebfb65ae2d3d', 'd7ae2651-091a-48b3-862c-63c38dce42d4', 'auth.login', '{"id":"0001a2d05c70ce000000000012ebfb65ae2d3d","time":"2027-01-01T08:27:28.846Z","action":"auth.login","level":"info","outcome":"success","userId":"d7ae2651-091a-48b3-862c-63c38dce42d4","address":"127.0.0.1","method":"provider","data":{"provider":"company"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c70dd000000000013ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.register', '{"id":"0001a2d05c70dd000000000013ebfb65ae2d3d","time":"2027-01-01T08:27:28.861Z","action":"auth.register","level":"info","outcome":"success","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c70ee000000000014ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.login', '{"id":"0001a2d05c70ee000000000014ebfb65ae2d3d","time":"2027-01-01T08:27:28.878Z","action":"auth.login","level":"info","outcome":"success","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","method":"password"}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c7105000000000015ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.factor_add', '{"id":"0001a2d05c7105000000000015ebfb65ae2d3d","time":"2027-01-01T08:27:28.901Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","method":"self-service","address":"127.0.0.1","data":{"kind":"passkey"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c711d000000000016ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.factor_add', '{"id":"0001a2d05c711d000000000016ebfb65ae2d3d","time":"2027-01-01T08:27:28.925Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","method":"self-service","address":"127.0.0.1","data":{"kind":"totp"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c712b000000000017ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.organization_create', '{"id":"0001a2d05c712b000000000017ebfb65ae2d3d","time":"2027-01-01T08:27:28.939Z","action":"auth.organization_create","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","name":"o''neil\\ 😀"}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c713b000000000018ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.invite', '{"id":"0001a2d05c713b000000000018ebfb65ae2d3d","time":"2027-01-01T08:27:28.955Z","action":"auth.invite","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","email":"invited@example.test","role":"member"}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c7160000000000019ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.team_create', '{"id":"0001a2d05c7160000000000019ebfb65ae2d3d","time":"2027-01-01T08:27:28.992Z","action":"auth.team_create","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","teamId":"68e4020a-85de-4b0d-82eb-addfbdb2c8ab","name":"o''neil\\ 😀"}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c716b00000000001aebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.custom_role_create', '{"id":"0001a2d05c716b00000000001aebfb65ae2d3d","time":"2027-01-01T08:27:29.003Z","action":"auth.custom_role_create","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","roleId":"57c44e9f-2db5-44a5-bf24-0ee699d99e89","name":"o''neil\\ 😀","permissions":["pay"]}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c717200000000001bebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.team_member_add', '{"id":"0001a2d05c717200000000001bebfb65ae2d3d","time":"2027-01-01T08:27:29.010Z","action":"auth.team_member_add","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","teamId":"68e4020a-85de-4b0d-82eb-addfbdb2c8ab","name":"o''neil\\ 😀"}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c717700000000001cebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.member_custom_roles', '{"id":"0001a2d05c717700000000001cebfb65ae2d3d","time":"2027-01-01T08:27:29.015Z","action":"auth.member_custom_roles","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","customRoles":["57c44e9f-2db5-44a5-bf24-0ee699d99e89"],"from":[],"to":["o''neil\\ 😀"]}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c718500000000001debfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.webhook_create', '{"id":"0001a2d05c718500000000001debfb65ae2d3d","time":"2027-01-01T08:27:29.029Z","action":"auth.webhook_create","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","webhookId":"e16e2621-abba-4358-a999-b1a879d3e9cf","host":"hooks.example.test"}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c718a00000000001eebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.organization_create', '{"id":"0001a2d05c718a00000000001eebfb65ae2d3d","time":"2027-01-01T08:27:29.034Z","action":"auth.organization_create","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","name":"Acme"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c719000000000001febfb65ae2d3d', NULL, 'auth.domain_add', '{"id":"0001a2d05c719000000000001febfb65ae2d3d","time":"2027-01-01T08:27:29.040Z","action":"auth.domain_add","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","domainId":"67c777e2-bac3-4c6f-9396-df216e8edc47","name":"acme.test"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c7191000000000020ebfb65ae2d3d', NULL, 'auth.domain_verify', '{"id":"0001a2d05c7191000000000020ebfb65ae2d3d","time":"2027-01-01T08:27:29.041Z","action":"auth.domain_verify","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","domainId":"67c777e2-bac3-4c6f-9396-df216e8edc47","name":"acme.test"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c7196000000000021ebfb65ae2d3d', NULL, 'auth.connection_create', '{"id":"0001a2d05c7196000000000021ebfb65ae2d3d","time":"2027-01-01T08:27:29.046Z","action":"auth.connection_create","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","connectionId":"566760ac-77d0-47e6-8345-98931e0abc0d","protocol":"oidc","issuer":"https://id.acme.test","enabled":false,"defaultRole":"member","trustMfa":false}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c719c000000000022ebfb65ae2d3d', NULL, 'auth.connection_update', '{"id":"0001a2d05c719c000000000022ebfb65ae2d3d","time":"2027-01-01T08:27:29.052Z","action":"auth.connection_update","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","connectionId":"566760ac-77d0-47e6-8345-98931e0abc0d","protocol":"oidc","issuer":"https://id.acme.test","enabled":true,"defaultRole":"member","trustMfa":false}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71a7000000000023ebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.directory_create', '{"id":"0001a2d05c71a7000000000023ebfb65ae2d3d","time":"2027-01-01T08:27:29.063Z","action":"auth.directory_create","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","userName":"protected","address":"127.0.0.1","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","directoryId":"1d74490f-ce21-4611-b9d8-562c5e629d00","defaultRole":"member"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71b1000000000024ebfb65ae2d3d', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'auth.register', '{"id":"0001a2d05c71b1000000000024ebfb65ae2d3d","time":"2027-01-01T08:27:29.073Z","action":"auth.register","level":"info","outcome":"success","userId":"c6910535-3add-496a-bc4a-ab3bd83646a5","userName":"ann@acme.test","method":"directory","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71b7000000000025ebfb65ae2d3d', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'auth.member_add', '{"id":"0001a2d05c71b7000000000025ebfb65ae2d3d","time":"2027-01-01T08:27:29.079Z","action":"auth.member_add","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","userId":"c6910535-3add-496a-bc4a-ab3bd83646a5","userName":"ann@acme.test","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","role":"member","directoryId":"1d74490f-ce21-4611-b9d8-562c5e629d00"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71d4000000000026ebfb65ae2d3d', '233f7b51-79f5-43cc-95df-7caf7f459445', 'auth.register', '{"id":"0001a2d05c71d4000000000026ebfb65ae2d3d","time":"2027-01-01T08:27:29.108Z","action":"auth.register","level":"info","outcome":"success","userId":"233f7b51-79f5-43cc-95df-7caf7f459445","userName":"bob@acme.test","method":"directory","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71da000000000027ebfb65ae2d3d', '233f7b51-79f5-43cc-95df-7caf7f459445', 'auth.member_add', '{"id":"0001a2d05c71da000000000027ebfb65ae2d3d","time":"2027-01-01T08:27:29.114Z","action":"auth.member_add","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","userId":"233f7b51-79f5-43cc-95df-7caf7f459445","userName":"bob@acme.test","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","role":"member","directoryId":"1d74490f-ce21-4611-b9d8-562c5e629d00"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71e8000000000028ebfb65ae2d3d', NULL, 'auth.team_create', '{"id":"0001a2d05c71e8000000000028ebfb65ae2d3d","time":"2027-01-01T08:27:29.128Z","action":"auth.team_create","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","teamId":"d5182f39-80bc-44d0-8b76-0ff532bc7a11","name":"Sales"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c71eb000000000029ebfb65ae2d3d', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'auth.team_member_add', '{"id":"0001a2d05c71eb000000000029ebfb65ae2d3d","time":"2027-01-01T08:27:29.131Z","action":"auth.team_member_add","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","userId":"c6910535-3add-496a-bc4a-ab3bd83646a5","userName":"ann@acme.test","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","teamId":"d5182f39-80bc-44d0-8b76-0ff532bc7a11","name":"Sales"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c720000000000002aebfb65ae2d3d', '233f7b51-79f5-43cc-95df-7caf7f459445', 'auth.member_remove', '{"id":"0001a2d05c720000000000002aebfb65ae2d3d","time":"2027-01-01T08:27:29.152Z","action":"auth.member_remove","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","userId":"233f7b51-79f5-43cc-95df-7caf7f459445","userName":"bob@acme.test","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4"}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c720900000000002bebfb65ae2d3d', NULL, 'auth.security_update', '{"id":"0001a2d05c720900000000002bebfb65ae2d3d","time":"2027-01-01T08:27:29.161Z","action":"auth.security_update","level":"info","outcome":"success","organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","data":{"organizationId":"e9b7ef81-0c4b-42a5-a252-89cd1d8264c4","from":{"requireSso":false,"requireMfa":false,"maxAge":null},"to":{"requireSso":true,"requireMfa":false,"maxAge":null}}}', 9007199254740991, '', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c721600000000002cebfb65ae2d3d', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'auth.update', '{"id":"0001a2d05c721600000000002cebfb65ae2d3d","time":"2027-01-01T08:27:29.174Z","action":"auth.update","level":"info","outcome":"success","userId":"c6910535-3add-496a-bc4a-ab3bd83646a5","userName":"ann@private.test","method":"application","data":{"fields":["email","emailVerified"],"from":{"email":"ann@acme.test","emailVerified":true},"to":{"email":"ann@private.test","emailVerified":false}}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c721b00000000002debfb65ae2d3d', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'auth.member_add', '{"id":"0001a2d05c721b00000000002debfb65ae2d3d","time":"2027-01-01T08:27:29.179Z","action":"auth.member_add","level":"info","outcome":"success","organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","userId":"c6910535-3add-496a-bc4a-ab3bd83646a5","userName":"ann@private.test","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","role":"member"}}', 9007199254740991, '', '54969172-afa2-46f1-a1ab-38b70004661a');
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c722800000000002eebfb65ae2d3d', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'auth.api_key_create', '{"id":"0001a2d05c722800000000002eebfb65ae2d3d","time":"2027-01-01T08:27:29.192Z","action":"auth.api_key_create","level":"info","outcome":"success","userId":"c02a98e7-6492-4379-a892-e33455a32a7d","address":"127.0.0.1","data":{"id":"bc820ebd-477a-4472-9ef2-f95688460944","name":"CI"}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2d05c723200000000002febfb65ae2d3d', 'e02b8a65-a044-40ba-a112-77865d0a8ff4', 'auth.register', '{"id":"0001a2d05c723200000000002febfb65ae2d3d","time":"2027-01-01T08:27:29.202Z","action":"auth.register","level":"info","outcome":"success","userId":"e02b8a65-a044-40ba-a112-77865d0a8ff4","userName":"waiting@example.test","method":"password","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991, '', NULL);
INSERT INTO public.auth_bound_members VALUES ('67c777e2-bac3-4c6f-9396-df216e8edc47', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 1798792049078);
INSERT INTO public.auth_connections VALUES ('566760ac-77d0-47e6-8345-98931e0abc0d', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'oidc', 'https://auth.example.test/auth/sso', '{"issuer":"https://id.acme.test","clientId":"app"}', '5vq7fFhiZ8zl-Jb7sDM97sJsuJSyMy74-2cDKYpb3-J9xv8Q', 'member', 0, 1798792049051, 0, 0, NULL, NULL, 1798792049045);
INSERT INTO public.auth_counters VALUES ('lock #e9cecc75ceaf4d672ec108eae482ee53c424fba243a1d58d04ba828b2a482182', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #532f28157b8dd0b5f26f2c62a0a8fdda336169a3a5976ed748bac0be4172fc0e', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #461637a320e057d1f6d18b7f2253bb970e1c3855513e9b1b817c3c402e695aae', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798792348626);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798792348668);
INSERT INTO public.auth_counters VALUES ('locked 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 1, 1798792348669);
INSERT INTO public.auth_counters VALUES ('guess 18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #c2061878997aa48e6f62957df97185f1e5f2cc49f9feb2dd7b612d74177ac533', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #fa28d0e41fb23daab61c263b6532d5c9ab677d197acd9ffbce7dfc5d60cdc543', 1, 1333224422);
INSERT INTO public.auth_counters VALUES ('lock #55077921edcc86e3d186ec7abf2bd17223a10b5d5af99718a2a1594b1425a60d', 0, 0);
INSERT INTO public.auth_counters VALUES ('mail c34178fa-d81b-4d00-a151-d50d3b0e8df4', 1, 1798792948856);
INSERT INTO public.auth_counters VALUES ('password-reset #280ac98cbaf118ec521ddfeb99c71b1f6d41e9518796dbda25591ae1e9b150b5', 1, 1798792948856);
INSERT INTO public.auth_counters VALUES ('lock #280ac98cbaf118ec521ddfeb99c71b1f6d41e9518796dbda25591ae1e9b150b5', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess codes#0ebe94f10afb921565e07f00aadd0889e018d78c0a68b799c2bd95fd5dd574c0', 0, 0);
INSERT INTO public.auth_counters VALUES ('mail ecb6d0da-9779-45ae-9da7-ee4306c619ab', 1, 1798792948952);
INSERT INTO public.auth_counters VALUES ('invitation #bda114ebf47b58f446d0aa24346343c1ee33b1f6849bc27f441f2b31a8de5992', 1, 1798792948952);
INSERT INTO public.auth_counters VALUES ('lock #783015a805cd631c8b543fd27fa07795dfa2c266db9d9012aa598e61367d531b', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #a417616b543529dea024609cd5697454473c64f452689c2468dbe38be2e7f221', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #cd2a1e60172e1088c280ea09d80310c14fefe8704ae00faddce9f00c80888bc1', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #5b41326e572444a36004be1c860e1717ceb0cc79c4063f8f50c9f33d877b53ef', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #d0622ed80a82b07b76699c939f127f3eec3e5d2c8f48e575faa3d364992a421d', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #5ff78f177c892b19f567ef2d50b0613beb807cd343004c3e954b8db94f0e3a6f', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #0ebe94f10afb921565e07f00aadd0889e018d78c0a68b799c2bd95fd5dd574c0', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #18aaf112cfd02856c3ca28b89e60e4bc7f1aa8b13621189b9b1ea99575396e00', 0, 0);
INSERT INTO public.auth_counters VALUES ('email-verification #18aaf112cfd02856c3ca28b89e60e4bc7f1aa8b13621189b9b1ea99575396e00', 0, 0);
INSERT INTO public.auth_custom_role_members VALUES ('57c44e9f-2db5-44a5-bf24-0ee699d99e89', '54969172-afa2-46f1-a1ab-38b70004661a', 'c02a98e7-6492-4379-a892-e33455a32a7d', 1798792048936);
INSERT INTO public.auth_custom_roles VALUES ('57c44e9f-2db5-44a5-bf24-0ee699d99e89', '54969172-afa2-46f1-a1ab-38b70004661a', 'o''neil\ 😀', 1798792049001, '["pay"]');
INSERT INTO public.auth_directories VALUES ('1d74490f-ce21-4611-b9d8-562c5e629d00', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'http://127.0.0.1:36841/auth/scim/1d74490f-ce21-4611-b9d8-562c5e629d00', '8dd384982d63f92c36caceb1e108533f8bd136c0fe547fec4e6abed3c3b18c17', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'member', 1798792049062);
INSERT INTO public.auth_directory_dismissals VALUES ('e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', '9e6291c3af46169326ab41b86fa1c0f053ed29b62de9462799ee25bc11666b5b');
INSERT INTO public.auth_directory_groups VALUES ('01a2d05c-71e6-7011-ada6-eff1d5818886', '1d74490f-ce21-4611-b9d8-562c5e629d00', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', '907f1dfbe15eb417be4377e41d54bbda5caa8899d6d1fe1486455fa606581344', NULL, '{"displayName":"Sales","members":[]}', 1798792049126, 1798792049126, 'd5182f39-80bc-44d0-8b76-0ff532bc7a11', NULL);
INSERT INTO public.auth_directory_members VALUES ('01a2d05c-71e6-7011-ada6-eff1d5818886', '01a2d05c-71b2-700c-92a0-75486b2aa658', 'c6910535-3add-496a-bc4a-ab3bd83646a5', '{"value":"01a2d05c-71b2-700c-92a0-75486b2aa658"}');
INSERT INTO public.auth_directory_requests VALUES ('01a2d05c-71cb-700d-84d0-7ceb21250584', '1d74490f-ce21-4611-b9d8-562c5e629d00', 0, '{"method":"POST","path":"/Users","status":201,"time":"2027-01-01T08:27:29.099Z"}');
INSERT INTO public.auth_directory_requests VALUES ('01a2d05c-71e0-7010-b536-6ec9de6d8c08', '1d74490f-ce21-4611-b9d8-562c5e629d00', 0, '{"method":"POST","path":"/Users","status":201,"time":"2027-01-01T08:27:29.120Z"}');
INSERT INTO public.auth_directory_requests VALUES ('01a2d05c-71ee-7012-9302-e3d04eb4a37a', '1d74490f-ce21-4611-b9d8-562c5e629d00', 0, '{"method":"POST","path":"/Groups","status":201,"time":"2027-01-01T08:27:29.134Z"}');
INSERT INTO public.auth_directory_requests VALUES ('01a2d05c-7203-7013-be52-c775b981d55f', '1d74490f-ce21-4611-b9d8-562c5e629d00', 0, '{"method":"DELETE","path":"/Users/01a2d05c-71d6-700f-a35d-1701b9aaa394","status":204,"time":"2027-01-01T08:27:29.155Z"}');
INSERT INTO public.auth_directory_users VALUES ('01a2d05c-71b2-700c-92a0-75486b2aa658', '1d74490f-ce21-4611-b9d8-562c5e629d00', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'b786347af14e1abb46de594e0891bb0488c0103cbd7b3f15b614285f958a63cd', NULL, '{"active":true,"userName":"ann@acme.test","title":"o''neil\\ 😀"}', 1798792049074, 1798792049074, 1, NULL, '205adc9c3a3c0f356c4577ce9ba4a8067ae9f709809cb64889031f7e80865c7c', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'c6910535-3add-496a-bc4a-ab3bd83646a5', NULL, NULL);
INSERT INTO public.auth_documents VALUES ('oauth-configured-clients', 'recorded', NULL, '{}');
INSERT INTO public.auth_documents VALUES ('email-ownership', '#280ac98cbaf118ec521ddfeb99c71b1f6d41e9518796dbda25591ae1e9b150b5', 'dd562099-f817-41a2-866d-10a044238448', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('foreign-hash', 'bcrypt 4', NULL, '{"family":"bcrypt","work":4,"decoy":"$2b$04$....................................................."}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$5U3vB266X3+WvPICcd5tUw$I748WOGKiu6rH3nraVJrUvaCrOzYlL0wCAZaKigHwuE","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#55077921edcc86e3d186ec7abf2bd17223a10b5d5af99718a2a1594b1425a60d', 'd7ae2651-091a-48b3-862c-63c38dce42d4', '{"value":"241c737e-30aa-403f-bce1-87112489fa66"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', 'd7ae2651-091a-48b3-862c-63c38dce42d4', '{"provider":"company","stamp":"241c737e-30aa-403f-bce1-87112489fa66"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#55077921edcc86e3d186ec7abf2bd17223a10b5d5af99718a2a1594b1425a60d', 'd7ae2651-091a-48b3-862c-63c38dce42d4', '{"value":"4c8c9291-2eb4-439d-900b-701fbbc2d19f"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#280ac98cbaf118ec521ddfeb99c71b1f6d41e9518796dbda25591ae1e9b150b5', 'dd562099-f817-41a2-866d-10a044238448', '{"value":"66d15779-b8f5-4172-ae33-2a604cabf17e"}');
INSERT INTO public.auth_documents VALUES ('passkey-handle', '#0ebe94f10afb921565e07f00aadd0889e018d78c0a68b799c2bd95fd5dd574c0', 'c02a98e7-6492-4379-a892-e33455a32a7d', '{"handle":"fEiDAoFxb33f0UiTc3aBr3cetY50nk7STnHjJCMHzCI"}');
INSERT INTO public.auth_documents VALUES ('passkeys-stamp', '#0ebe94f10afb921565e07f00aadd0889e018d78c0a68b799c2bd95fd5dd574c0', 'c02a98e7-6492-4379-a892-e33455a32a7d', '{"value":"48d0c241-c2f5-48f0-8a48-089df701f24d"}');
INSERT INTO public.auth_documents VALUES ('email-ownership', '#5b41326e572444a36004be1c860e1717ceb0cc79c4063f8f50c9f33d877b53ef', 'c6910535-3add-496a-bc4a-ab3bd83646a5', '{"email":"e4d5f987a8d70fa3da8c16531c1fff966f7db6137d582d6445b833650ca0ac5a"}');
INSERT INTO public.auth_documents VALUES ('email-ownership', '#783015a805cd631c8b543fd27fa07795dfa2c266db9d9012aa598e61367d531b', '233f7b51-79f5-43cc-95df-7caf7f459445', '{"email":"2bbeb3de67aee674b013a0e423d895cedef775d8085d15b1729efcebc57804e0"}');
INSERT INTO public.auth_documents VALUES ('email-doubt', '#5b41326e572444a36004be1c860e1717ceb0cc79c4063f8f50c9f33d877b53ef', 'c6910535-3add-496a-bc4a-ab3bd83646a5', '{}');
INSERT INTO public.auth_domains VALUES ('67c777e2-bac3-4c6f-9396-df216e8edc47', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'acme.test', 'f9796f38e2afc0edebd1aa7142371813', 'acme.test', NULL, NULL, 1798792049039);
INSERT INTO public.auth_factors VALUES ('395ce8525faecf274c7f45faeb74423727cc5af18bffea575345884e29b77a45', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'passkey', 0, '{"credentialId":"owkDbY5M6hv9vumlSTxyHX70u6-XKopp","publicKey":"pQECAyYgASFYIEak4GRAG9_HTkwL0tb8-sTuYkUcehL_cpZNiBq22pLyIlgg_xoEgZiwdxono4Y6c-FIirA_q0Rej5GYtDChtDNH8Jw","transports":[],"name":"Passkey","backedUp":false,"userHandle":"fEiDAoFxb33f0UiTc3aBr3cetY50nk7STnHjJCMHzCI","stamp":"48d0c241-c2f5-48f0-8a48-089df701f24d"}', 1798792048896, NULL);
INSERT INTO public.auth_factors VALUES ('3deb6f693e4bcdb6040d021bf36aebfd271b6e133b108bbb4d0970a84cebf84b', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'totp', 59959734, '6auHlxZWvd8tC9ANbFKApKg5gSlymGA79675iAIlts6vjDWUD5KgSO7iD2nn2QYIChBdvteGQ9jqPFWL', 1798792048917, 1798792048917);
INSERT INTO public.auth_factors VALUES ('9a7e6d08f7d13251d391ed19b45e55646f58400f090075c189886f0f32e3052c', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('09857df0d169c62a5fae07f45871a2fbeb972093993b2c6ae890b7f3cf13f2f1', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('34e0bee03b89d977abcb14bcdbf41e0ad1dbfb7b0d389e4f0bf67caeab52c0b7', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('503d0e55d80fd65594077a3ad15cdf46b3c9696d2a3ddcd1b8961f3e27ea1df0', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('e27893e3b9a4bb6eecb55681fa9db6ec44e4f0fd7cb3c982b81b2f65ddc6456a', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('364a1aa572fe2a7cd3a1593da4ce86f71c8f6416e1ed6a02570ebbb9d36496a9', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('938d2b8258d40c906e4a06923aaf6e93edf2e3ec611a83c9d324ace7b855264b', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('ece1f8eac174fadf12a16415f1ac2ab6b91f5bb48fa45106bd59f4fb558263e8', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('3757acb26ad24c17db49ff19156844557296b7147247c83674634d7088fdec1f', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_factors VALUES ('3333a116ba0c47c6df64eb83367753987e7450b8bbbe7d41ad9bdd8174257f96', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'recovery', 0, '', 1798792048923, NULL);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 1, '{"createTable":"custom_roles","columns":{"id":"string","organization_id":"string","name":"string","created_at":"integer","permissions":"text"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 2, '{"table":"custom_roles","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 3, '{"createTable":"custom_role_members","columns":{"role_id":"string","organization_id":"string","user_id":"string","member_since":"integer"},"primaryKey":["role_id","user_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 4, '{"table":"custom_role_members","createIndex":["user_id","organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.roles', 5, '{"table":"custom_role_members","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 1, '{"createTable":"domains","columns":{"id":"string","organization_id":"string","name":"string","proof":"string","verified_name":"string?","checked_at":"integer?","missing_since":"integer?","created_at":"integer"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 2, '{"table":"domains","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 3, '{"table":"domains","createIndex":["verified_name"],"unique":true}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 4, '{"createTable":"connections","columns":{"id":"string","organization_id":"string","type":"string","base_url":"text","provider":"text?","secret":"text?","default_role":"string","trust_mfa":"boolean","enabled_at":"integer?","generation":"integer","link_epoch":"integer","tested_at":"integer?","checked_at":"integer?","created_at":"integer"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 5, '{"table":"connections","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 6, '{"createTable":"connection_links","columns":{"connection_id":"string","link_key":"string","account_id":"string"},"primaryKey":["connection_id","link_key"],"accountColumn":"account_id"}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 7, '{"createTable":"organization_security","columns":{"organization_id":"string","require_sso":"boolean","require_mfa":"boolean","max_age":"integer?"},"primaryKey":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 8, '{"createTable":"bound_members","columns":{"domain_id":"string","organization_id":"string","user_id":"string","member_since":"integer"},"primaryKey":["domain_id","user_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 9, '{"table":"bound_members","createIndex":["organization_id","user_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 10, '{"createTable":"former_members","columns":{"account_id":"string","organization_id":"string"},"primaryKey":["account_id","organization_id"],"accountColumn":"account_id"}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.sso', 11, '{"table":"former_members","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 1, '{"createTable":"teams","columns":{"id":"string","organization_id":"string","name":"string","created_at":"integer"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 2, '{"table":"teams","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 3, '{"createTable":"team_members","columns":{"team_id":"string","organization_id":"string","user_id":"string","member_since":"integer"},"primaryKey":["team_id","user_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 4, '{"table":"team_members","createIndex":["user_id","organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.teams', 5, '{"table":"team_members","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 1, '{"createTable":"directories","columns":{"id":"string","organization_id":"string","url":"text","token_hash":"string?","token_holder":"string","default_role":"string","created_at":"integer"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 2, '{"table":"directories","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 3, '{"table":"directories","createIndex":["token_holder"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 4, '{"createTable":"directory_users","columns":{"id":"string","directory_id":"string","organization_id":"string","name_key":"string","external_key":"string?","attributes":"text","created_at":"integer","updated_at":"integer","active":"boolean","work_key":"string?","address_key":"string?","user_id":"string?","account_id":"string?","invitation_id":"string?","granted_role":"string?"},"primaryKey":["id"],"accountColumn":"account_id"}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 5, '{"table":"directory_users","createIndex":["directory_id","id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 6, '{"table":"directory_users","createIndex":["name_key"],"unique":true}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 7, '{"table":"directory_users","createIndex":["external_key"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 8, '{"table":"directory_users","createIndex":["work_key"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 9, '{"table":"directory_users","createIndex":["address_key"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 10, '{"table":"directory_users","createIndex":["user_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 11, '{"createTable":"directory_groups","columns":{"id":"string","directory_id":"string","organization_id":"string","name_key":"string","external_key":"string?","attributes":"text","created_at":"integer","updated_at":"integer","team_id":"string?","role":"string?"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 12, '{"table":"directory_groups","createIndex":["directory_id","id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 13, '{"table":"directory_groups","createIndex":["team_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 14, '{"createTable":"directory_members","columns":{"group_id":"string","member_id":"string","account_id":"string?","attributes":"text"},"primaryKey":["group_id","member_id"],"accountColumn":"account_id"}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 15, '{"table":"directory_members","createIndex":["member_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 16, '{"createTable":"directory_dismissals","columns":{"organization_id":"string","address_key":"string"},"primaryKey":["organization_id","address_key"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 17, '{"createTable":"directory_requests","columns":{"id":"string","directory_id":"string","is_error":"boolean","details":"text"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.scim', 18, '{"table":"directory_requests","createIndex":["directory_id","id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 1, '{"createTable":"webhooks","columns":{"id":"string","organization_id":"string","url":"text","events":"text","secret":"text","former_secret":"text?","former_until":"integer?","enabled":"boolean","created_at":"integer"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 2, '{"table":"webhooks","createIndex":["organization_id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 3, '{"createTable":"webhook_deliveries","columns":{"id":"string","webhook_id":"string","body":"text","status":"string","tries":"integer","answer":"string?","tried_at":"integer?"},"primaryKey":["id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('auth.webhooks', 4, '{"table":"webhook_deliveries","createIndex":["webhook_id","id"]}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('notes', 1, '{"createTable":"notes","columns":{"id":"integer","owner":"string"},"primaryKey":["id"],"accountColumn":"owner"}', 1798791448251);
INSERT INTO public.auth_feature_migrations VALUES ('notes', 2, '{"table":"notes","addColumn":"text","type":"text?"}', 1798791448251);
INSERT INTO public.auth_former_members VALUES ('233f7b51-79f5-43cc-95df-7caf7f459445', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4');
INSERT INTO public.auth_invitations VALUES ('02fdf813-f5d6-4d28-9a1f-499d16f4cd83', '9e7345bff11d41bd13a9e42b7fa2c804d8c93ac1db0708ce58821bb809e616be', '54969172-afa2-46f1-a1ab-38b70004661a', 'invited@example.test', 'member', 'c02a98e7-6492-4379-a892-e33455a32a7d', 1, 1798792048954, 1799396848954);
INSERT INTO public.auth_jobs VALUES ('bc5565c6-2843-4a2c-a4d9-6142c49d5972', 'webhook:e16e2621-abba-4358-a999-b1a879d3e9cf', '{"input":{"id":"0001a2d05c721b00000000002debfb65ae2d3d7a7cd2028d97","webhookId":"e16e2621-abba-4358-a999-b1a879d3e9cf"}}', 1798792049181, 1798792051197, 1, NULL, 0, 1801384049181);
INSERT INTO public.auth_jobs VALUES ('3d5ba27e-9a33-4ae8-9fa5-819007aec144', 'mail-email-verification', '{"input":{"ticket":{"recipient":"e02b8a65-a044-40ba-a112-77865d0a8ff4","id":"8ac15f07-f7cc-4767-9bf2-c3deffc521c3"},"to":"waiting@example.test","data":{"accountId":"e02b8a65-a044-40ba-a112-77865d0a8ff4","addressKey":"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64"}}}', 1798792049202, 1798792051222, 1, NULL, 0, 1801384049202);
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', 'dd562099-f817-41a2-866d-10a044238448');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', 'dd562099-f817-41a2-866d-10a044238448');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', 'ecebf0f5-f5fb-4650-abe8-60428c4c6678');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', '1f95363a-22a3-4266-aa15-306e99f76e38');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', '4b87c6a2-1649-43c4-896e-731e841a3a27');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 'f094772d-87d5-4472-a59e-af704a625b3b');
INSERT INTO public.auth_logins VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', 'c02a98e7-6492-4379-a892-e33455a32a7d');
INSERT INTO public.auth_logins VALUES ('2bbeb3de67aee674b013a0e423d895cedef775d8085d15b1729efcebc57804e0', '233f7b51-79f5-43cc-95df-7caf7f459445');
INSERT INTO public.auth_logins VALUES ('dc85ffb815eaf085059cca74c7dac8b82deeab7d4238424975cf215d18e7a0a1', 'c6910535-3add-496a-bc4a-ab3bd83646a5');
INSERT INTO public.auth_logins VALUES ('60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64', 'e02b8a65-a044-40ba-a112-77865d0a8ff4');
INSERT INTO public.auth_members VALUES ('54969172-afa2-46f1-a1ab-38b70004661a', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'owner', NULL, 1798792048936);
INSERT INTO public.auth_members VALUES ('e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'c02a98e7-6492-4379-a892-e33455a32a7d', 'owner', NULL, 1798792049033);
INSERT INTO public.auth_members VALUES ('e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'member', 'ann@acme.test', 1798792049078);
INSERT INTO public.auth_members VALUES ('54969172-afa2-46f1-a1ab-38b70004661a', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 'member', NULL, 1798792049178);
INSERT INTO public.auth_migrations VALUES (1, 1798791448251);
INSERT INTO public.auth_migrations VALUES (2, 1798791448251);
INSERT INTO public.auth_migrations VALUES (3, 1798791448251);
INSERT INTO public.auth_migrations VALUES (4, 1798791448251);
INSERT INTO public.auth_migrations VALUES (5, 1798791448251);
INSERT INTO public.auth_migrations VALUES (6, 1798791448251);
INSERT INTO public.auth_migrations VALUES (7, 1798791448251);
INSERT INTO public.auth_migrations VALUES (8, 1798791448251);
INSERT INTO public.auth_migrations VALUES (9, 1798791448251);
INSERT INTO public.auth_migrations VALUES (10, 1798791448251);
INSERT INTO public.auth_migrations VALUES (11, 1798791448251);
INSERT INTO public.auth_migrations VALUES (12, 1798791448251);
INSERT INTO public.auth_one_time_tokens VALUES ('77e8e2d9a5dba54ee7a6d1b6b292f6f043ecd1962a9ea9cdd2d9c2ded7621ef9', 'password-reset', 'dd562099-f817-41a2-866d-10a044238448', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"66d15779-b8f5-4172-ae33-2a604cabf17e"}', 1798793848860);
INSERT INTO public.auth_one_time_tokens VALUES ('80b337a89f1d7ee8209e1044fbfcaa1f62303b23cfe4ee832f82fe39e0e49eea', 'former-name', 'c6910535-3add-496a-bc4a-ab3bd83646a5', '{}', 1801384049169);
INSERT INTO public.auth_one_time_tokens VALUES ('fc460942aaf8aa6ccffbb67544b0c16bfe35f838e0af742a1449cb4f3da84497', 'email-verification', 'e02b8a65-a044-40ba-a112-77865d0a8ff4', '{"to":"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64"}', 1798878449217);
INSERT INTO public.auth_organization_security VALUES ('e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 1, 0, NULL);
INSERT INTO public.auth_organizations VALUES ('54969172-afa2-46f1-a1ab-38b70004661a', 'o''neil\ 😀', 'o-neil', 1798792048936);
INSERT INTO public.auth_organizations VALUES ('e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'Acme', 'acme', 1798792049033);
INSERT INTO public.auth_refresh_tokens VALUES ('167e7d56b0365afe3dcb2bd3301a0c40afb2357dc9949c498c46de8f60d54a0a', '301b984d-c6db-4e0a-ba65-976490ed329d', 1801383448694, NULL, 'c72302b689de0b9399a7bf985ac16633ae9f2828fcd78270b581387a3504bf9e');
INSERT INTO public.auth_refresh_tokens VALUES ('78802a63402ef75c51a52176bcd9c8b355dd2fe87849294594e046ec0e23660d', '301b984d-c6db-4e0a-ba65-976490ed329d', 1801383448679, 1798791448694, 'c72302b689de0b9399a7bf985ac16633ae9f2828fcd78270b581387a3504bf9e');
INSERT INTO public.auth_refresh_tokens VALUES ('bb7382a159e3b530af51451da5295881cfa6bf9414c779ef198e0344430bfd7f', 'ea4d1872-f1c4-43ff-9653-2f50d540517a', 1801383448714, NULL, '7f55ab9e3e17b8a9bb586dd2cd640d144ede7158b784c19c83c3f7651e5f589d');
INSERT INTO public.auth_refresh_tokens VALUES ('d72abd8b8930b592c5e9b06a2d6ce4a314140cfdf928d0b159f62b15a711af82', 'a744e93d-7a6d-4d22-aae0-543462e6c6b2', 1801384048845, NULL, '1713b0502c5c14a24171469f3a868834fbc3b47741ecbf258e3c2f71ca7370c6');
INSERT INTO public.auth_refresh_tokens VALUES ('87aeb12b4ea73924bde2c139f9ddb82fbda7ce626408a147d7c77f4d7b35b14c', 'f9a08bfc-4d69-4b2d-b651-8b51a71f0572', 1801384048878, NULL, '02f04ffb5c84d3231a6dbacc099d3cefa50d90bc48a08621895f85de43c6e484');
INSERT INTO public.auth_revision VALUES (1, 23);
INSERT INTO public.auth_revocations VALUES ('subject', '1f95363a-22a3-4266-aa15-306e99f76e38', 1798791449, 1801383448616, 3);
INSERT INTO public.auth_revocations VALUES ('session', '833765ee-e298-4a8b-9942-7561c66497e1', 2147483647, 1798792348000, 4);
INSERT INTO public.auth_revocations VALUES ('session', 'ea4d1872-f1c4-43ff-9653-2f50d540517a', 1, 1798792348000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'f094772d-87d5-4472-a59e-af704a625b3b', 1798791449, 1801383448719, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798791449, 1801383448806, 7);
INSERT INTO public.auth_revocations VALUES ('subject', 'c02a98e7-6492-4379-a892-e33455a32a7d', 1798792049, 1801384048925, 10);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:c02a98e7-6492-4379-a892-e33455a32a7d', 0, 1798792169034, 14);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:233f7b51-79f5-43cc-95df-7caf7f459445', 0, 1798792169152, 20);
INSERT INTO public.auth_revocations VALUES ('subject', 'organization:e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 0, 1798792169161, 21);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:c6910535-3add-496a-bc4a-ab3bd83646a5', 0, 1798792169179, 23);
INSERT INTO public.auth_sessions VALUES ('301b984d-c6db-4e0a-ba65-976490ed329d', 'dd562099-f817-41a2-866d-10a044238448', 0, 1, 1798791448679, 1798791448694, 1801383448694, 1798792348000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('ea4d1872-f1c4-43ff-9653-2f50d540517a', 'f094772d-87d5-4472-a59e-af704a625b3b', 1, 0, 1798791448714, 1798791448714, 1801383448714, 1798792348000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('a744e93d-7a6d-4d22-aae0-543462e6c6b2', 'd7ae2651-091a-48b3-862c-63c38dce42d4', 0, 0, 1798792048845, 1798792048845, 1801384048845, 1798792948000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_sessions VALUES ('f9a08bfc-4d69-4b2d-b651-8b51a71f0572', 'c02a98e7-6492-4379-a892-e33455a32a7d', 0, 0, 1798792048878, 1798792048878, 1801384048878, 1798792948000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'BhuABHp4F8FtLKweiKqEk6R22ysfzWQzuYi3L3usSvg', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiDInZ7kKwk5AICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEIiYOVWHICrCsoJvR7arPWEEgZAW
7u2XEeigZASAe41fwkHV1Jwkd6KZ1ZCaddYEhQd6v006VkH73e31CTTpkYxXrmMM
34qVTCLSQh5v3OnAw0WS+1BzFJom78tAxdiVcBQtXmGtcy1N7KzhSmgIJXzfqkqu
/IpfqUX3vtCwYqi4ZxQQoELAXKyflQ3rpwDhx1Dq1FfRFN8Pj77Ww8o3vAGNP6Y=
-----END ENCRYPTED PRIVATE KEY-----
', 1798791448480, 1798791448480, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'v6YyYFTV6vjb1NZggab7LdsRDvPzcdMVxFDPOC3_RS8', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAj5csJAcaStPgICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEALuVs3r9TfBwYt6322Jr6EEgZCC
/T9D/qw34lBW9uER5thdm5fm01hBVWl/LQeGpjOmCbMfTEEeeCpojmYaYy/ojDtg
7nzuFL0+icjgOSyxX6tw6OK6QQQEfBk6rFQORicdBtABf950CZWBXgh4Ps0t577M
yGnJmoQ5NgYm5GmoEnTPYot3WYazDPT4GxgL1M1coaLk7hM4dwonblqo0rhJxUQ=
-----END ENCRYPTED PRIVATE KEY-----
', 1798791448809, 1798792048809, 900000);
INSERT INTO public.auth_team_members VALUES ('68e4020a-85de-4b0d-82eb-addfbdb2c8ab', '54969172-afa2-46f1-a1ab-38b70004661a', 'c02a98e7-6492-4379-a892-e33455a32a7d', 1798792048936);
INSERT INTO public.auth_team_members VALUES ('d5182f39-80bc-44d0-8b76-0ff532bc7a11', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'c6910535-3add-496a-bc4a-ab3bd83646a5', 1798792049078);
INSERT INTO public.auth_teams VALUES ('68e4020a-85de-4b0d-82eb-addfbdb2c8ab', '54969172-afa2-46f1-a1ab-38b70004661a', 'o''neil\ 😀', 1798792048991);
INSERT INTO public.auth_teams VALUES ('d5182f39-80bc-44d0-8b76-0ff532bc7a11', 'e9b7ef81-0c4b-42a5-a252-89cd1d8264c4', 'Sales', 1798792049127);
INSERT INTO public.auth_webhook_deliveries VALUES ('0001a2d05c721b00000000002debfb65ae2d3d7a7cd2028d97', 'e16e2621-abba-4358-a999-b1a879d3e9cf', '{"type":"auth.member_add","id":"0001a2d05c721b00000000002debfb65ae2d3d","timestamp":"2027-01-01T08:27:29.179Z","data":{"organizationId":"54969172-afa2-46f1-a1ab-38b70004661a","role":"member","outcome":"success","userId":"c6910535-3add-496a-bc4a-ab3bd83646a5","userName":"ann@private.test"}}', 'pending', 1, 'host_not_found', 1798792049196);
INSERT INTO public.auth_webhooks VALUES ('e16e2621-abba-4358-a999-b1a879d3e9cf', '54969172-afa2-46f1-a1ab-38b70004661a', 'https://hooks.example.test/', '["auth.member_add"]', '1hv0RT-1HpUVGOmU5dlP6TFTYSg718S2dqM_1YPVZPIw_6Bm9DPgZzBNzPDNUPNL5IkQp9Rz9RTkDopztYYDL22aCTNelqSMSgvR8wFZ', NULL, NULL, 1, 1798792049028);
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
ALTER TABLE ONLY public.auth_directory_groups
    ADD CONSTRAINT auth_scim_11_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_directory_members
    ADD CONSTRAINT auth_scim_14_key PRIMARY KEY (group_id, member_id);
ALTER TABLE ONLY public.auth_directory_dismissals
    ADD CONSTRAINT auth_scim_16_key PRIMARY KEY (organization_id, address_key);
ALTER TABLE ONLY public.auth_directory_requests
    ADD CONSTRAINT auth_scim_17_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_directories
    ADD CONSTRAINT auth_scim_1_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_directory_users
    ADD CONSTRAINT auth_scim_4_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_sessions
    ADD CONSTRAINT auth_sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_signing_keys
    ADD CONSTRAINT auth_signing_keys_pkey PRIMARY KEY (serial);
ALTER TABLE ONLY public.auth_former_members
    ADD CONSTRAINT auth_sso_10_key PRIMARY KEY (account_id, organization_id);
ALTER TABLE ONLY public.auth_domains
    ADD CONSTRAINT auth_sso_1_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_connections
    ADD CONSTRAINT auth_sso_4_key PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_connection_links
    ADD CONSTRAINT auth_sso_6_key PRIMARY KEY (connection_id, link_key);
ALTER TABLE ONLY public.auth_organization_security
    ADD CONSTRAINT auth_sso_7_key PRIMARY KEY (organization_id);
ALTER TABLE ONLY public.auth_bound_members
    ADD CONSTRAINT auth_sso_8_key PRIMARY KEY (domain_id, user_id);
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
CREATE INDEX auth_scim_10 ON public.auth_directory_users USING btree (user_id);
CREATE INDEX auth_scim_12 ON public.auth_directory_groups USING btree (directory_id, id);
CREATE INDEX auth_scim_13 ON public.auth_directory_groups USING btree (team_id);
CREATE INDEX auth_scim_14 ON public.auth_directory_members USING btree (account_id);
CREATE INDEX auth_scim_15 ON public.auth_directory_members USING btree (member_id);
CREATE INDEX auth_scim_18 ON public.auth_directory_requests USING btree (directory_id, id);
CREATE INDEX auth_scim_2 ON public.auth_directories USING btree (organization_id);
CREATE INDEX auth_scim_3 ON public.auth_directories USING btree (token_holder);
CREATE INDEX auth_scim_4 ON public.auth_directory_users USING btree (account_id);
CREATE INDEX auth_scim_5 ON public.auth_directory_users USING btree (directory_id, id);
CREATE UNIQUE INDEX auth_scim_6 ON public.auth_directory_users USING btree (name_key);
CREATE INDEX auth_scim_7 ON public.auth_directory_users USING btree (external_key);
CREATE INDEX auth_scim_8 ON public.auth_directory_users USING btree (work_key);
CREATE INDEX auth_scim_9 ON public.auth_directory_users USING btree (address_key);
CREATE INDEX auth_sessions_account ON public.auth_sessions USING btree (account_id);
CREATE INDEX auth_sessions_expiry ON public.auth_sessions USING btree (expires_at);
CREATE INDEX auth_sso_11 ON public.auth_former_members USING btree (organization_id);
CREATE INDEX auth_sso_2 ON public.auth_domains USING btree (organization_id);
CREATE UNIQUE INDEX auth_sso_3 ON public.auth_domains USING btree (verified_name);
CREATE INDEX auth_sso_5 ON public.auth_connections USING btree (organization_id);
CREATE INDEX auth_sso_6 ON public.auth_connection_links USING btree (account_id);
CREATE INDEX auth_sso_9 ON public.auth_bound_members USING btree (organization_id, user_id);
CREATE INDEX auth_teams_2 ON public.auth_teams USING btree (organization_id);
CREATE INDEX auth_teams_4 ON public.auth_team_members USING btree (user_id, organization_id);
CREATE INDEX auth_teams_5 ON public.auth_team_members USING btree (organization_id);
CREATE INDEX auth_webhooks_2 ON public.auth_webhooks USING btree (organization_id);
CREATE INDEX auth_webhooks_4 ON public.auth_webhook_deliveries USING btree (webhook_id, id);
