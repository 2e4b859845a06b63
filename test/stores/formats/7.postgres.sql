-- Written by format 7. Its keys and secrets are for this test alone.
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
CREATE TABLE public.auth_factors (
    id character varying(64) NOT NULL,
    account_id character varying(255) NOT NULL,
    kind character varying(16) NOT NULL,
    counter bigint NOT NULL,
    data text NOT NULL,
    created_at bigint NOT NULL,
    used_at bigint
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
INSERT INTO public.auth_accounts VALUES ('6414f15a-4744-4d21-9dad-84c7ef17e32b', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798112418774, 1, '6f276e65696c5c20f09f9880007cbfc46e390b9e1a6b38', '6f6e65406578616d706c652e74657374007cbfc46e390b9e1a6b38');
INSERT INTO public.auth_accounts VALUES ('d358c832-626a-4af0-9b15-540119b6e854', 'imported', NULL, '$2b$04$YKheRykTaqXmt/3iQlZkiufq0OGCEGwnWaCPfQfzBWetUKp4gIUdW', '["USER"]', '{}', 0, 1798112418785, 0, '696d706f7274656400fa39c05171baa84d4b84', '');
INSERT INTO public.auth_accounts VALUES ('ff4f9540-33a9-4ae4-9a31-90165c9362e4', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE', '["USER"]', '{}', 1, 1798112418797, 0, '64697361626c6564009d07ca64515c3f4284d5', '');
INSERT INTO public.auth_accounts VALUES ('8e759808-511b-4475-b5b6-1e73a769dd4e', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE', '["USER"]', '{}', 0, 1798112418834, 0, '6c6f636b656400e3576f1a9bfae32234ea', '');
INSERT INTO public.auth_accounts VALUES ('51523f03-f521-4304-a650-329210c20298', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE', '[]', '{}', 0, 1798112418946, 0, '64656d6f746564001c0cd08ab2c572bf90f3', '');
INSERT INTO public.auth_accounts VALUES ('e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', NULL, NULL, '', '["USER"]', '{}', 0, 1798113019152, 0, '', '');
INSERT INTO public.auth_accounts VALUES ('57b12e29-a3c9-4908-be5e-247194e30c6e', 'protected', NULL, '$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE', '["USER"]', '{}', 0, 1798113019217, 0, '70726f74656374656400395bf6a0e1efd28cc4d1', '');
INSERT INTO public.auth_api_keys VALUES ('9663b972-c4c8-41b8-8b25-982c1bc55097', 'df4eec1b6d059f8d7e69e8e7f30bb4fd574d429a0963abef8a4a8e912bb24b50', 'account', '57b12e29-a3c9-4908-be5e-247194e30c6e', '{"name":"CI","hint":"mtZp"}', 1798113019497, 9007199254740991, NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1bdf000000000000f18d664140b8', '6414f15a-4744-4d21-9dad-84c7ef17e32b', 'auth.register', '{"id":"0001a2a7da1bdf000000000000f18d664140b8","time":"2026-12-24T11:40:18.783Z","action":"auth.register","level":"info","outcome":"success","userId":"6414f15a-4744-4d21-9dad-84c7ef17e32b","data":{"roles":["ADMIN"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1bec000000000001f18d664140b8', 'd358c832-626a-4af0-9b15-540119b6e854', 'auth.register', '{"id":"0001a2a7da1bec000000000001f18d664140b8","time":"2026-12-24T11:40:18.796Z","action":"auth.register","level":"info","outcome":"success","userId":"d358c832-626a-4af0-9b15-540119b6e854","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1bf0000000000002f18d664140b8', 'ff4f9540-33a9-4ae4-9a31-90165c9362e4', 'auth.register', '{"id":"0001a2a7da1bf0000000000002f18d664140b8","time":"2026-12-24T11:40:18.800Z","action":"auth.register","level":"info","outcome":"success","userId":"ff4f9540-33a9-4ae4-9a31-90165c9362e4","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1bf4000000000003f18d664140b8', 'ff4f9540-33a9-4ae4-9a31-90165c9362e4', 'auth.disable', '{"id":"0001a2a7da1bf4000000000003f18d664140b8","time":"2026-12-24T11:40:18.804Z","action":"auth.disable","level":"info","outcome":"success","userId":"ff4f9540-33a9-4ae4-9a31-90165c9362e4"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c18000000000004f18d664140b8', '8e759808-511b-4475-b5b6-1e73a769dd4e', 'auth.register', '{"id":"0001a2a7da1c18000000000004f18d664140b8","time":"2026-12-24T11:40:18.840Z","action":"auth.register","level":"info","outcome":"success","userId":"8e759808-511b-4475-b5b6-1e73a769dd4e","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c22000000000005f18d664140b8', '8e759808-511b-4475-b5b6-1e73a769dd4e', 'auth.login', '{"id":"0001a2a7da1c22000000000005f18d664140b8","time":"2026-12-24T11:40:18.850Z","action":"auth.login","level":"warn","outcome":"denied","userId":"8e759808-511b-4475-b5b6-1e73a769dd4e","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c2a000000000006f18d664140b8', '8e759808-511b-4475-b5b6-1e73a769dd4e', 'auth.login', '{"id":"0001a2a7da1c2a000000000006f18d664140b8","time":"2026-12-24T11:40:18.858Z","action":"auth.login","level":"warn","outcome":"denied","userId":"8e759808-511b-4475-b5b6-1e73a769dd4e","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c31000000000007f18d664140b8', '8e759808-511b-4475-b5b6-1e73a769dd4e', 'auth.login', '{"id":"0001a2a7da1c31000000000007f18d664140b8","time":"2026-12-24T11:40:18.865Z","action":"auth.login","level":"warn","outcome":"denied","userId":"8e759808-511b-4475-b5b6-1e73a769dd4e","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c38000000000008f18d664140b8', '8e759808-511b-4475-b5b6-1e73a769dd4e', 'auth.login', '{"id":"0001a2a7da1c38000000000008f18d664140b8","time":"2026-12-24T11:40:18.872Z","action":"auth.login","level":"warn","outcome":"denied","userId":"8e759808-511b-4475-b5b6-1e73a769dd4e","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c40000000000009f18d664140b8', '8e759808-511b-4475-b5b6-1e73a769dd4e', 'auth.login', '{"id":"0001a2a7da1c40000000000009f18d664140b8","time":"2026-12-24T11:40:18.880Z","action":"auth.login","level":"warn","outcome":"denied","userId":"8e759808-511b-4475-b5b6-1e73a769dd4e","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c5700000000000af18d664140b8', '6414f15a-4744-4d21-9dad-84c7ef17e32b', 'auth.login', '{"id":"0001a2a7da1c5700000000000af18d664140b8","time":"2026-12-24T11:40:18.903Z","action":"auth.login","level":"info","outcome":"success","userId":"6414f15a-4744-4d21-9dad-84c7ef17e32b","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c6b00000000000bf18d664140b8', '6414f15a-4744-4d21-9dad-84c7ef17e32b', 'auth.login', '{"id":"0001a2a7da1c6b00000000000bf18d664140b8","time":"2026-12-24T11:40:18.923Z","action":"auth.login","level":"info","outcome":"success","userId":"6414f15a-4744-4d21-9dad-84c7ef17e32b","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c7f00000000000cf18d664140b8', '6414f15a-4744-4d21-9dad-84c7ef17e32b', 'auth.logout', '{"id":"0001a2a7da1c7f00000000000cf18d664140b8","time":"2026-12-24T11:40:18.943Z","action":"auth.logout","level":"info","outcome":"success","userId":"6414f15a-4744-4d21-9dad-84c7ef17e32b","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c8a00000000000df18d664140b8', '51523f03-f521-4304-a650-329210c20298', 'auth.register', '{"id":"0001a2a7da1c8a00000000000df18d664140b8","time":"2026-12-24T11:40:18.954Z","action":"auth.register","level":"info","outcome":"success","userId":"51523f03-f521-4304-a650-329210c20298","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1c9e00000000000ef18d664140b8', '51523f03-f521-4304-a650-329210c20298', 'auth.login', '{"id":"0001a2a7da1c9e00000000000ef18d664140b8","time":"2026-12-24T11:40:18.974Z","action":"auth.login","level":"info","outcome":"success","userId":"51523f03-f521-4304-a650-329210c20298","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7da1ca300000000000ff18d664140b8', '51523f03-f521-4304-a650-329210c20298', 'auth.role_change', '{"id":"0001a2a7da1ca300000000000ff18d664140b8","time":"2026-12-24T11:40:18.979Z","action":"auth.role_change","level":"info","outcome":"success","userId":"51523f03-f521-4304-a650-329210c20298","data":{"from":["USER"],"to":[]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e34512000000000010f18d664140b8', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', 'auth.register', '{"id":"0001a2a7e34512000000000010f18d664140b8","time":"2026-12-24T11:50:19.154Z","action":"auth.register","level":"info","outcome":"success","userId":"e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e3451a000000000011f18d664140b8', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', 'auth.link', '{"id":"0001a2a7e3451a000000000011f18d664140b8","time":"2026-12-24T11:50:19.162Z","action":"auth.link","level":"info","outcome":"success","userId":"e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d","data":{"provider":"company"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e3453d000000000012f18d664140b8', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', 'auth.login', '{"id":"0001a2a7e3453d000000000012f18d664140b8","time":"2026-12-24T11:50:19.197Z","action":"auth.login","level":"info","outcome":"success","userId":"e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e34567000000000013f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.register', '{"id":"0001a2a7e34567000000000013f18d664140b8","time":"2026-12-24T11:50:19.239Z","action":"auth.register","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e34582000000000014f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.login', '{"id":"0001a2a7e34582000000000014f18d664140b8","time":"2026-12-24T11:50:19.266Z","action":"auth.login","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e345cb000000000015f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.factor_add', '{"id":"0001a2a7e345cb000000000015f18d664140b8","time":"2026-12-24T11:50:19.339Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1","data":{"kind":"passkey"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e3461c000000000016f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.factor_add', '{"id":"0001a2a7e3461c000000000016f18d664140b8","time":"2026-12-24T11:50:19.420Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1","data":{"kind":"totp"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e3463f000000000018f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.invite', '{"id":"0001a2a7e3463f000000000018f18d664140b8","time":"2026-12-24T11:50:19.455Z","action":"auth.invite","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1","data":{"organizationId":"8d27c983-fbb6-4552-b565-9db1d08d5149","email":"invited@example.test","role":"member"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e3466b000000000019f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.api_key_create', '{"id":"0001a2a7e3466b000000000019f18d664140b8","time":"2026-12-24T11:50:19.499Z","action":"auth.api_key_create","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1","data":{"id":"9663b972-c4c8-41b8-8b25-982c1bc55097","name":"CI"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7e3462f000000000017f18d664140b8', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'auth.organization_create', '{"id":"0001a2a7e3462f000000000017f18d664140b8","time":"2026-12-24T11:50:19.439Z","action":"auth.organization_create","level":"info","outcome":"success","userId":"57b12e29-a3c9-4908-be5e-247194e30c6e","address":"127.0.0.1","data":{"organizationId":"8d27c983-fbb6-4552-b565-9db1d08d5149"}}', 9007199254740991);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798113318847);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798113318879);
INSERT INTO public.auth_counters VALUES ('password-reset #7cbfc46e390b9e1a6b3835840b204671302f592468517326e2aeede55f23db26', 1, 1798113919211);
INSERT INTO public.auth_counters VALUES ('invitation #f7dd02baa8317a14437131fe2550526b484fb933ae30209d4a0f8ef145734a8a', 1, 1798113919456);
INSERT INTO public.auth_documents VALUES ('email-ownership', '#7cbfc46e390b9e1a6b3835840b204671302f592468517326e2aeede55f23db26', '6414f15a-4744-4d21-9dad-84c7ef17e32b', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$PZYf0K+f/pcjXsJ9ubiZyw$qPC7kcHYo08wY6HOaQ1p7imBjp4ycTy3HlXWsmwHsWE","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#04fbde59c467788b243066019703c570ec209680c568fcf61aac09f6394d52d2', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', '{"value":"d3ed508d-3612-4c4a-8aba-cdb71b5d93f6"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', '{"provider":"company","stamp":"d3ed508d-3612-4c4a-8aba-cdb71b5d93f6"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#04fbde59c467788b243066019703c570ec209680c568fcf61aac09f6394d52d2', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', '{"value":"585a2084-85e6-435a-aa28-535984b8b216"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#7cbfc46e390b9e1a6b3835840b204671302f592468517326e2aeede55f23db26', '6414f15a-4744-4d21-9dad-84c7ef17e32b', '{"value":"c19900c7-5114-4d82-8838-331ab9f5be9b"}');
INSERT INTO public.auth_documents VALUES ('passkey-handle', '#395bf6a0e1efd28cc4d1991ce67439476c0a4dae0ecb4ea511e27df4bb5fe5e5', '57b12e29-a3c9-4908-be5e-247194e30c6e', '{"handle":"OoJZVHNMwrlqrcuDSt1a0O4AZd1tVYvLz4Us0D-9y8s"}');
INSERT INTO public.auth_documents VALUES ('passkeys-stamp', '#395bf6a0e1efd28cc4d1991ce67439476c0a4dae0ecb4ea511e27df4bb5fe5e5', '57b12e29-a3c9-4908-be5e-247194e30c6e', '{"value":"ae30f4b3-aaac-4627-b73a-7fa1ae664e9e"}');
INSERT INTO public.auth_factors VALUES ('f02b13aa2f581ae117f5104b7b3ce29d57182e2d8fbf9fb1ac5b8bc35b0d8253', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'passkey', 0, '{"credentialId":"J4h98lHIJFcTO3AsXAgIOdJEX9EcgNvY","publicKey":"pQECAyYgASFYIHbNvVy_nMMINwfiI8CShpg6xQR85RpGd-DimHrprNN_Ilggp2cJ49TCo36cvsP4ls2-f5IzuAIeeljGZCVFVf9V8mc","transports":[],"name":"Passkey","backedUp":false,"userHandle":"OoJZVHNMwrlqrcuDSt1a0O4AZd1tVYvLz4Us0D-9y8s","stamp":"ae30f4b3-aaac-4627-b73a-7fa1ae664e9e"}', 1798113019310, NULL);
INSERT INTO public.auth_factors VALUES ('768ee080631c1cb9013190b0a8661e45bf9189e45573385c60a1d17d07f90f08', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'totp', 59937100, 'DEiLPG9R2gFOtyakk_SPJY2f5wPQsRAIbrUlCrlohM3U9dFXWYNWAo0agGgNKdRP3dfnJ-DyLr3Rc4IT', 1798113019395, 1798113019395);
INSERT INTO public.auth_factors VALUES ('d98b3624b05ab129a33060b37246c580413ad97afca7d99d12223b6240fd2ef6', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('df26341177c5a17ea8c444261f5b1e66e1170be916ed7b09f27fa0a2429e6a9d', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('32610c4e2bc9188e5813d3b3c768ae880d2df549413cf00e3ec09cf374574eb7', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('c51e114be80bbb172b8667e75315ea38ff5a016b8eaf1d45e694160c4c13d61c', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('cd4f098fee9b28fb424299739f323edfc91fe5100593bb60a25a3a10b42a76c5', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('4aad1b1957a5c09eb974b96afd76501922aa30eb9dd1061da5be0bad26f10ce2', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('21ca221f9511e3eeb9c5b3c731aa4384a29166212e4d4a4cd211c42e1362fdaa', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('a7da8f821e8b20f084f2da2dfb7deb36af66b0c9543e29948fd4ae46dbc77798', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('7a61972c05d5bb78476c03764b148d22002c2882b805204e9b003ade7f2c5374', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_factors VALUES ('0badd7f577bdd66f4d364ed979eb1554bee1027a710fe10464cf6921305f0dcc', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'recovery', 0, '', 1798113019408, NULL);
INSERT INTO public.auth_invitations VALUES ('214dba61-3f41-48d6-a256-cbf61135155b', 'b56460c065c082b465adce0e0814217b00b7cd89f0c2a34b8895dc835baaa125', '8d27c983-fbb6-4552-b565-9db1d08d5149', 'invited@example.test', 'member', '57b12e29-a3c9-4908-be5e-247194e30c6e', 1, 1798113019453, 1798717819453);
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', '6414f15a-4744-4d21-9dad-84c7ef17e32b');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', '6414f15a-4744-4d21-9dad-84c7ef17e32b');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', 'd358c832-626a-4af0-9b15-540119b6e854');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', 'ff4f9540-33a9-4ae4-9a31-90165c9362e4');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', '8e759808-511b-4475-b5b6-1e73a769dd4e');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', '51523f03-f521-4304-a650-329210c20298');
INSERT INTO public.auth_logins VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', '57b12e29-a3c9-4908-be5e-247194e30c6e');
INSERT INTO public.auth_members VALUES ('8d27c983-fbb6-4552-b565-9db1d08d5149', '57b12e29-a3c9-4908-be5e-247194e30c6e', 'owner', NULL, 1798113019432);
INSERT INTO public.auth_migrations VALUES (1, 1798112418504);
INSERT INTO public.auth_migrations VALUES (2, 1798112418504);
INSERT INTO public.auth_migrations VALUES (3, 1798112418504);
INSERT INTO public.auth_migrations VALUES (4, 1798112418504);
INSERT INTO public.auth_migrations VALUES (5, 1798112418504);
INSERT INTO public.auth_migrations VALUES (6, 1798112418504);
INSERT INTO public.auth_migrations VALUES (7, 1798112418504);
INSERT INTO public.auth_one_time_tokens VALUES ('ab3a7b30ac8d37c22358fd972774b6533bf69ef5567dc88091b70f4ab524d64e', 'password-reset', '6414f15a-4744-4d21-9dad-84c7ef17e32b', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"c19900c7-5114-4d82-8838-331ab9f5be9b"}', 1798114819219);
INSERT INTO public.auth_organizations VALUES ('8d27c983-fbb6-4552-b565-9db1d08d5149', 'o''neil\ 😀', 'o-neil', 1798113019432);
INSERT INTO public.auth_refresh_tokens VALUES ('d34e5ac98035505660c87af7b0592684c31c2b0655fcae22d70b0a5db67554df', '84f35d6d-0b84-4e17-bcd7-c928561782ab', 1800704418896, 1798112418927);
INSERT INTO public.auth_refresh_tokens VALUES ('3c2aeae2435ad730998154ca44e110f2c8ebb824983648767bb5ec48460e653b', '84f35d6d-0b84-4e17-bcd7-c928561782ab', 1800704418927, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('aa50f81552631ff22f942cf38b03b658983e823f106427d70945ce79071b8afb', '546650fc-baf1-4101-b536-8e8804774d23', 1800704418971, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('b8817fcc8e894706a2b717967d4a7db515cd58cfbb671ce945e2307289954815', 'e2e77de7-ae00-494b-851b-e25c94461859', 1800705019188, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('d71367ac73f9586c959ac011fb5c9d12c954902bb4a3cd70bc4f67672e49c09b', 'b7746ab2-0420-4d6b-8f23-9ffde9ded473', 1800705019263, NULL);
INSERT INTO public.auth_revision VALUES (1, 12);
INSERT INTO public.auth_revocations VALUES ('subject', 'ff4f9540-33a9-4ae4-9a31-90165c9362e4', 1798112419, 1800704418810, 3);
INSERT INTO public.auth_revocations VALUES ('session', 'fa85c407-c0ca-4393-bfe0-b215cdc60241', 2147483647, 1798113318000, 4);
INSERT INTO public.auth_revocations VALUES ('session', '546650fc-baf1-4101-b536-8e8804774d23', 1, 1798113318000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', '51523f03-f521-4304-a650-329210c20298', 1798112419, 1800704418984, 6);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798112420, 1800704419112, 8);
INSERT INTO public.auth_revocations VALUES ('subject', '57b12e29-a3c9-4908-be5e-247194e30c6e', 1798113020, 1800705019415, 11);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:57b12e29-a3c9-4908-be5e-247194e30c6e', 0, 1798113139435, 12);
INSERT INTO public.auth_sessions VALUES ('84f35d6d-0b84-4e17-bcd7-c928561782ab', '6414f15a-4744-4d21-9dad-84c7ef17e32b', 0, 1, 1798112418896, 1798112418927, 1800704418927, 1798113318000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('546650fc-baf1-4101-b536-8e8804774d23', '51523f03-f521-4304-a650-329210c20298', 1, 0, 1798112418971, 1798112418971, 1800704418971, 1798113318000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('e2e77de7-ae00-494b-851b-e25c94461859', 'e8fc0a38-ab7f-4c3c-9bfe-6841a2d4ec8d', 0, 0, 1798113019188, 1798113019188, 1800705019188, 1798113919000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_sessions VALUES ('b7746ab2-0420-4d6b-8f23-9ffde9ded473', '57b12e29-a3c9-4908-be5e-247194e30c6e', 0, 0, 1798113019263, 1798113019263, 1800705019263, 1798113919000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'xFpV-FKC4pJGGitdanj5k_gUuCXUcIM0ox4sXm_4OG8', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhkgQQcOOZEhgICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEENHkCqWDEMB9rTZ9dyxccUoEgZC/
Ra9zE9KKG18NSd/V9FWH6Nfm8XfxoBvxVuKNXsQDdZ33//hEKxenghgu5xznYgzy
4c7iYePXLVI5YJhyGSw6iUptN5H5FzNyZrwKtHmURfLubIpvRjP50LCK9dKQBJxS
TEcqOWq2WR7LI011nqNUZwjH2spizQ4ll+2ebMmWDLcqiyben3b4IZDafsds+po=
-----END ENCRYPTED PRIVATE KEY-----
', 1798112418668, 1798112418668, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'zVPyRpU0TkzVElgKmXnS0KlgdapBKc4053NwoLnpf0Q', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAh0KT86jkapOQICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEEV7PlhO6uH/mC+g/YLGzjwEgZCE
pUW9I+C/u5hpSCStguYErUEUi+ZtvzzHrRi6yy9GhR5f3JvWsHlmq6ZgY8f6lyNJ
vmTqRNMf0Buo09aQ0o6EKlrvrC7TI6MxPyneYVPyw8Cnn1a2VmVb87aR2SQqo6n8
BpdiRs4KdtqwjVT/HGQkh7LZDi6qdJ+Mvp08LACRKCmpWh2eXQC7Pv17z9x5sOc=
-----END ENCRYPTED PRIVATE KEY-----
', 1798112419117, 1798113019117, 900000);
ALTER TABLE ONLY public.auth_accounts
    ADD CONSTRAINT auth_accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_api_keys
    ADD CONSTRAINT auth_api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_audit_events
    ADD CONSTRAINT auth_audit_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_counters
    ADD CONSTRAINT auth_counters_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.auth_documents
    ADD CONSTRAINT auth_documents_key PRIMARY KEY (kind, name);
ALTER TABLE ONLY public.auth_factors
    ADD CONSTRAINT auth_factors_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_invitations
    ADD CONSTRAINT auth_invitations_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.auth_sessions
    ADD CONSTRAINT auth_sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_signing_keys
    ADD CONSTRAINT auth_signing_keys_pkey PRIMARY KEY (serial);
CREATE INDEX auth_accounts_age ON public.auth_accounts USING btree (created_at, id);
CREATE INDEX auth_accounts_email ON public.auth_accounts USING btree (email_key);
CREATE INDEX auth_accounts_username ON public.auth_accounts USING btree (username_key);
CREATE INDEX auth_api_keys_expiry ON public.auth_api_keys USING btree (expires_at);
CREATE UNIQUE INDEX auth_api_keys_hash ON public.auth_api_keys USING btree (hash);
CREATE INDEX auth_api_keys_owner ON public.auth_api_keys USING btree (owner_id, owner_kind);
CREATE INDEX auth_audit_events_action ON public.auth_audit_events USING btree (action, id);
CREATE INDEX auth_audit_events_expiry ON public.auth_audit_events USING btree (expires_at);
CREATE INDEX auth_audit_events_user ON public.auth_audit_events USING btree (user_id, id);
CREATE INDEX auth_counters_expiry ON public.auth_counters USING btree (expires_at);
CREATE INDEX auth_documents_account ON public.auth_documents USING btree (account_id);
CREATE INDEX auth_factors_account ON public.auth_factors USING btree (account_id);
CREATE INDEX auth_factors_kind ON public.auth_factors USING btree (kind, id);
CREATE INDEX auth_invitations_expiry ON public.auth_invitations USING btree (expires_at);
CREATE UNIQUE INDEX auth_invitations_hash ON public.auth_invitations USING btree (hash);
CREATE INDEX auth_invitations_owner ON public.auth_invitations USING btree (organization_id);
CREATE INDEX auth_logins_account ON public.auth_logins USING btree (account_id);
CREATE INDEX auth_members_user ON public.auth_members USING btree (user_id, organization_id);
CREATE INDEX auth_one_time_tokens_account ON public.auth_one_time_tokens USING btree (account_id);
CREATE INDEX auth_one_time_tokens_expiry ON public.auth_one_time_tokens USING btree (expires_at);
CREATE UNIQUE INDEX auth_organizations_slug ON public.auth_organizations USING btree (slug);
CREATE INDEX auth_refresh_tokens_expiry ON public.auth_refresh_tokens USING btree (expires_at);
CREATE INDEX auth_refresh_tokens_session ON public.auth_refresh_tokens USING btree (session_id);
CREATE INDEX auth_revocations_expiry ON public.auth_revocations USING btree (expires_at);
CREATE INDEX auth_revocations_revision ON public.auth_revocations USING btree (revision);
CREATE INDEX auth_sessions_account ON public.auth_sessions USING btree (account_id);
CREATE INDEX auth_sessions_expiry ON public.auth_sessions USING btree (expires_at);
