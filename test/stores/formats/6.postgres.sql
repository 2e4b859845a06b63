-- Written by format 6. Its keys and secrets are for this test alone.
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
INSERT INTO public.auth_accounts VALUES ('fc8d476c-72fb-4a5b-b408-a25950ffacc1', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798111472379, 1, '6f276e65696c5c20f09f988000bae6706150ec20621187', '6f6e65406578616d706c652e7465737400bae6706150ec20621187');
INSERT INTO public.auth_accounts VALUES ('d7c8b4be-fc5d-472a-8ef6-950fac346c50', 'imported', NULL, '$2b$04$SFEksHTTYKhRd5sj0X/0D.Ij75HKjgRNo0DlnPiXU3D8RxDayWJnS', '["USER"]', '{}', 0, 1798111472389, 0, '696d706f727465640090f780b540e5ea57ea3f', '');
INSERT INTO public.auth_accounts VALUES ('1d758938-5fb1-4c0c-8a7d-40081486212a', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4', '["USER"]', '{}', 1, 1798111472401, 0, '64697361626c656400ab1cf0e614ef484ce075', '');
INSERT INTO public.auth_accounts VALUES ('727b1918-ba9e-423f-8d51-178cf6ec0215', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4', '["USER"]', '{}', 0, 1798111472451, 0, '6c6f636b6564005c560519daf56e3395c5', '');
INSERT INTO public.auth_accounts VALUES ('dac5fab2-1013-42cb-b5ea-0886a9c1a6a2', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4', '[]', '{}', 0, 1798111472632, 0, '64656d6f74656400d110ff3495345a3e5ddd', '');
INSERT INTO public.auth_accounts VALUES ('c4dc03f4-2263-469b-8695-4fb640e50240', NULL, NULL, '', '["USER"]', '{}', 0, 1798112072861, 0, '', '');
INSERT INTO public.auth_accounts VALUES ('e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'protected', NULL, '$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4', '["USER"]', '{}', 0, 1798112072910, 0, '70726f74656374656400d29fdb1ee132b9ce4f7a', '');
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab040000000000006e6309a70b25', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', 'auth.register', '{"id":"0001a2a7cbab040000000000006e6309a70b25","time":"2026-12-24T11:24:32.388Z","action":"auth.register","level":"info","outcome":"success","userId":"fc8d476c-72fb-4a5b-b408-a25950ffacc1","data":{"roles":["ADMIN"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab100000000000016e6309a70b25', 'd7c8b4be-fc5d-472a-8ef6-950fac346c50', 'auth.register', '{"id":"0001a2a7cbab100000000000016e6309a70b25","time":"2026-12-24T11:24:32.400Z","action":"auth.register","level":"info","outcome":"success","userId":"d7c8b4be-fc5d-472a-8ef6-950fac346c50","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab160000000000026e6309a70b25', '1d758938-5fb1-4c0c-8a7d-40081486212a', 'auth.register', '{"id":"0001a2a7cbab160000000000026e6309a70b25","time":"2026-12-24T11:24:32.406Z","action":"auth.register","level":"info","outcome":"success","userId":"1d758938-5fb1-4c0c-8a7d-40081486212a","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab1b0000000000036e6309a70b25', '1d758938-5fb1-4c0c-8a7d-40081486212a', 'auth.disable', '{"id":"0001a2a7cbab1b0000000000036e6309a70b25","time":"2026-12-24T11:24:32.411Z","action":"auth.disable","level":"info","outcome":"success","userId":"1d758938-5fb1-4c0c-8a7d-40081486212a"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab480000000000046e6309a70b25', '727b1918-ba9e-423f-8d51-178cf6ec0215', 'auth.register', '{"id":"0001a2a7cbab480000000000046e6309a70b25","time":"2026-12-24T11:24:32.456Z","action":"auth.register","level":"info","outcome":"success","userId":"727b1918-ba9e-423f-8d51-178cf6ec0215","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab5b0000000000056e6309a70b25', '727b1918-ba9e-423f-8d51-178cf6ec0215', 'auth.login', '{"id":"0001a2a7cbab5b0000000000056e6309a70b25","time":"2026-12-24T11:24:32.475Z","action":"auth.login","level":"warn","outcome":"denied","userId":"727b1918-ba9e-423f-8d51-178cf6ec0215","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab670000000000066e6309a70b25', '727b1918-ba9e-423f-8d51-178cf6ec0215', 'auth.login', '{"id":"0001a2a7cbab670000000000066e6309a70b25","time":"2026-12-24T11:24:32.487Z","action":"auth.login","level":"warn","outcome":"denied","userId":"727b1918-ba9e-423f-8d51-178cf6ec0215","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab730000000000076e6309a70b25', '727b1918-ba9e-423f-8d51-178cf6ec0215', 'auth.login', '{"id":"0001a2a7cbab730000000000076e6309a70b25","time":"2026-12-24T11:24:32.499Z","action":"auth.login","level":"warn","outcome":"denied","userId":"727b1918-ba9e-423f-8d51-178cf6ec0215","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbab800000000000086e6309a70b25', '727b1918-ba9e-423f-8d51-178cf6ec0215', 'auth.login', '{"id":"0001a2a7cbab800000000000086e6309a70b25","time":"2026-12-24T11:24:32.512Z","action":"auth.login","level":"warn","outcome":"denied","userId":"727b1918-ba9e-423f-8d51-178cf6ec0215","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbabad0000000000096e6309a70b25', '727b1918-ba9e-423f-8d51-178cf6ec0215', 'auth.login', '{"id":"0001a2a7cbabad0000000000096e6309a70b25","time":"2026-12-24T11:24:32.557Z","action":"auth.login","level":"warn","outcome":"denied","userId":"727b1918-ba9e-423f-8d51-178cf6ec0215","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbabc700000000000a6e6309a70b25', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', 'auth.login', '{"id":"0001a2a7cbabc700000000000a6e6309a70b25","time":"2026-12-24T11:24:32.583Z","action":"auth.login","level":"info","outcome":"success","userId":"fc8d476c-72fb-4a5b-b408-a25950ffacc1","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbabdc00000000000b6e6309a70b25', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', 'auth.login', '{"id":"0001a2a7cbabdc00000000000b6e6309a70b25","time":"2026-12-24T11:24:32.604Z","action":"auth.login","level":"info","outcome":"success","userId":"fc8d476c-72fb-4a5b-b408-a25950ffacc1","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbabf400000000000c6e6309a70b25', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', 'auth.logout', '{"id":"0001a2a7cbabf400000000000c6e6309a70b25","time":"2026-12-24T11:24:32.628Z","action":"auth.logout","level":"info","outcome":"success","userId":"fc8d476c-72fb-4a5b-b408-a25950ffacc1","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbabfc00000000000d6e6309a70b25', 'dac5fab2-1013-42cb-b5ea-0886a9c1a6a2', 'auth.register', '{"id":"0001a2a7cbabfc00000000000d6e6309a70b25","time":"2026-12-24T11:24:32.636Z","action":"auth.register","level":"info","outcome":"success","userId":"dac5fab2-1013-42cb-b5ea-0886a9c1a6a2","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbac1700000000000e6e6309a70b25', 'dac5fab2-1013-42cb-b5ea-0886a9c1a6a2', 'auth.login', '{"id":"0001a2a7cbac1700000000000e6e6309a70b25","time":"2026-12-24T11:24:32.663Z","action":"auth.login","level":"info","outcome":"success","userId":"dac5fab2-1013-42cb-b5ea-0886a9c1a6a2","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7cbac1e00000000000f6e6309a70b25', 'dac5fab2-1013-42cb-b5ea-0886a9c1a6a2', 'auth.role_change', '{"id":"0001a2a7cbac1e00000000000f6e6309a70b25","time":"2026-12-24T11:24:32.670Z","action":"auth.role_change","level":"info","outcome":"success","userId":"dac5fab2-1013-42cb-b5ea-0886a9c1a6a2","data":{"from":["USER"],"to":[]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d49f0000000000106e6309a70b25', 'c4dc03f4-2263-469b-8695-4fb640e50240', 'auth.register', '{"id":"0001a2a7d4d49f0000000000106e6309a70b25","time":"2026-12-24T11:34:32.863Z","action":"auth.register","level":"info","outcome":"success","userId":"c4dc03f4-2263-469b-8695-4fb640e50240","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d4a90000000000116e6309a70b25', 'c4dc03f4-2263-469b-8695-4fb640e50240', 'auth.link', '{"id":"0001a2a7d4d4a90000000000116e6309a70b25","time":"2026-12-24T11:34:32.873Z","action":"auth.link","level":"info","outcome":"success","userId":"c4dc03f4-2263-469b-8695-4fb640e50240","data":{"provider":"company"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d4c40000000000126e6309a70b25', 'c4dc03f4-2263-469b-8695-4fb640e50240', 'auth.login', '{"id":"0001a2a7d4d4c40000000000126e6309a70b25","time":"2026-12-24T11:34:32.900Z","action":"auth.login","level":"info","outcome":"success","userId":"c4dc03f4-2263-469b-8695-4fb640e50240","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d4d70000000000136e6309a70b25', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'auth.register', '{"id":"0001a2a7d4d4d70000000000136e6309a70b25","time":"2026-12-24T11:34:32.919Z","action":"auth.register","level":"info","outcome":"success","userId":"e78adfb3-b5b2-4c3c-b184-9351f1186bfa","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d4f00000000000146e6309a70b25', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'auth.login', '{"id":"0001a2a7d4d4f00000000000146e6309a70b25","time":"2026-12-24T11:34:32.944Z","action":"auth.login","level":"info","outcome":"success","userId":"e78adfb3-b5b2-4c3c-b184-9351f1186bfa","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d51b0000000000156e6309a70b25', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'auth.factor_add', '{"id":"0001a2a7d4d51b0000000000156e6309a70b25","time":"2026-12-24T11:34:32.987Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"e78adfb3-b5b2-4c3c-b184-9351f1186bfa","address":"127.0.0.1","data":{"kind":"passkey"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7d4d5510000000000166e6309a70b25', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'auth.factor_add', '{"id":"0001a2a7d4d5510000000000166e6309a70b25","time":"2026-12-24T11:34:33.041Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"e78adfb3-b5b2-4c3c-b184-9351f1186bfa","address":"127.0.0.1","data":{"kind":"totp"}}', 9007199254740991);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798112372467);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798112372555);
INSERT INTO public.auth_counters VALUES ('password-reset #bae6706150ec2062118794b729dcd3f81f96384ff4335dbea01f6c233e393a85', 1, 1798112972906);
INSERT INTO public.auth_documents VALUES ('email-ownership', '#bae6706150ec2062118794b729dcd3f81f96384ff4335dbea01f6c233e393a85', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$cBp8Mc06Xny1CxREwJk2nQ$JjVVqwkhEa0UYwoUKe7qV70REa0c8ImZ0JqoD8+xntY","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#6a6ea5e1d491e2e5dff7c0e1ee40ec88a17ffcba1d1ec08d0df1f0e3919e7757', 'c4dc03f4-2263-469b-8695-4fb640e50240', '{"value":"5969d095-6075-425a-91c5-fe169e7de490"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', 'c4dc03f4-2263-469b-8695-4fb640e50240', '{"provider":"company","stamp":"5969d095-6075-425a-91c5-fe169e7de490"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#6a6ea5e1d491e2e5dff7c0e1ee40ec88a17ffcba1d1ec08d0df1f0e3919e7757', 'c4dc03f4-2263-469b-8695-4fb640e50240', '{"value":"434fd550-e082-4d07-8750-71664b6d3671"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#bae6706150ec2062118794b729dcd3f81f96384ff4335dbea01f6c233e393a85', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', '{"value":"898a0076-7fc3-4881-81ef-7100b501661b"}');
INSERT INTO public.auth_documents VALUES ('passkey-handle', '#d29fdb1ee132b9ce4f7ad0b1b65f2068186e2a5f5d20e3e15f7cc75a7670ddf5', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', '{"handle":"wifQpldiyjpbaf0U6Nv2TAh0QnzVpmivBO9y6GHunvQ"}');
INSERT INTO public.auth_documents VALUES ('passkeys-stamp', '#d29fdb1ee132b9ce4f7ad0b1b65f2068186e2a5f5d20e3e15f7cc75a7670ddf5', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', '{"value":"27bb6f98-d29e-4b2c-90e3-5e3fa0da15ea"}');
INSERT INTO public.auth_factors VALUES ('98d1a9c6f9a4046213863a9e6276fe4b241862765e54776b98e042aa8fdfb68d', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'passkey', 0, '{"credentialId":"eiKATWV2DcVyLyjjuEUBbXNkj8VX1dWY","publicKey":"pQECAyYgASFYINDGpQ-1S1hsoHLJRhywIwAhtYUVFWlFVW34v2P1GSRmIlggRJrWu6b1ccs88vkJu3ckM3fFzMyIJdNKZFOmDatrZFU","transports":[],"name":"Passkey","backedUp":false,"userHandle":"wifQpldiyjpbaf0U6Nv2TAh0QnzVpmivBO9y6GHunvQ","stamp":"27bb6f98-d29e-4b2c-90e3-5e3fa0da15ea"}', 1798112072967, NULL);
INSERT INTO public.auth_factors VALUES ('e1c8aee9603e4c76733b11de3fe1eba8ce475c1e4d14ec36b77df49dc5279087', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'totp', 59937069, 'ImKaI5Wp1eHQmEd9IvUT7j_S2XBzw8KOezPiXJI9aucDEfi5tgMMcYgNucfsW_GwLtPEiBN8BRk_zBx8', 1798112073014, 1798112073014);
INSERT INTO public.auth_factors VALUES ('55b0402e18634e8e97a48f6a0c9fabd411e9bc32faf7ac3237a8eb44b14808de', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('658e91b2e2e1b379f676a5e5bb3fe155f0dcd2056a89a1852394a1d78175832e', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('6dc6fbd219ea4b46076927363cb6db4510a735bdb6fa2e5bfa7a3b1d54272265', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('f9a4d90bb4a6691adae10c55cabadfdf6a1bf129fb406f4f80a8b9e478876b81', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('e15342ed16674caf690ececa82529d7340ba7bc270b490f79491b3bb42ad157d', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('96d5adf3837cf710cca32a19cd1c5c4cf55b33cfc0457cabc26a780f01766f9f', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('b6e81e42b0decec5311cf07be98c5aee6fd5b326aa52fe4cd15734f4f73110c5', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('6d85512df29e5c355166fa5d9ae0c70cca8344f0d825eee64517eeef4b086c53', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('18ab142112f789d74e5e7f845dc1b856d2320c7debe07cb317ae5789cc4e937f', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_factors VALUES ('edb671ce1d000cf993b7e03896786d8f3631c258ecaf12c9f5b6d10f597ec38f', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 'recovery', 0, '', 1798112073022, NULL);
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', 'd7c8b4be-fc5d-472a-8ef6-950fac346c50');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', '1d758938-5fb1-4c0c-8a7d-40081486212a');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', '727b1918-ba9e-423f-8d51-178cf6ec0215');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 'dac5fab2-1013-42cb-b5ea-0886a9c1a6a2');
INSERT INTO public.auth_logins VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa');
INSERT INTO public.auth_migrations VALUES (1, 1798111472193);
INSERT INTO public.auth_migrations VALUES (2, 1798111472193);
INSERT INTO public.auth_migrations VALUES (3, 1798111472193);
INSERT INTO public.auth_migrations VALUES (4, 1798111472193);
INSERT INTO public.auth_migrations VALUES (5, 1798111472193);
INSERT INTO public.auth_migrations VALUES (6, 1798111472193);
INSERT INTO public.auth_one_time_tokens VALUES ('a569fcb047a5838d2a4dec38578f70fdcff05f4b73b7271036bf44a2a0c42ea4', 'password-reset', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"898a0076-7fc3-4881-81ef-7100b501661b"}', 1798113872910);
INSERT INTO public.auth_refresh_tokens VALUES ('32153fb5b2cfa38991aa8dd6356ae5d1302ba47c2209990ad85bb7c55e9abd0e', 'cff70cf4-cf3a-41ab-ac6c-82bb44e86331', 1800703472576, 1798111472610);
INSERT INTO public.auth_refresh_tokens VALUES ('e34c3e923db4b716a234bd337ea0623eb5a484387c84e44d6ee70b05d798bda8', 'cff70cf4-cf3a-41ab-ac6c-82bb44e86331', 1800703472610, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('a54d76a837bcf361f062c4965523def98e2d9464a95e34d9374543bebe64d1d1', '7b6a3cd9-4047-4859-b85b-efab960fa107', 1800703472660, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('5379587ee2ed86a05d50454a67a847a229e39cad5ff44b3ff67ada18cc49ea2d', '7c8b5570-5361-4193-bce2-57f2c6bd17a0', 1800704072894, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('d6bbd063f031e811622a32872359283f87fd5d6c8593d53e3e4803e3fd61006a', 'cd459569-b0bb-40c1-85a8-3ff71019298f', 1800704072941, NULL);
INSERT INTO public.auth_revision VALUES (1, 11);
INSERT INTO public.auth_revocations VALUES ('subject', '1d758938-5fb1-4c0c-8a7d-40081486212a', 1798111473, 1800703472419, 3);
INSERT INTO public.auth_revocations VALUES ('session', 'df372aab-98a9-471a-bd7e-f6135955b891', 2147483647, 1798112372000, 4);
INSERT INTO public.auth_revocations VALUES ('session', '7b6a3cd9-4047-4859-b85b-efab960fa107', 1, 1798112372000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'dac5fab2-1013-42cb-b5ea-0886a9c1a6a2', 1798111473, 1800703472692, 6);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798111473, 1800703472821, 8);
INSERT INTO public.auth_revocations VALUES ('subject', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 1798112074, 1800704073038, 11);
INSERT INTO public.auth_sessions VALUES ('cff70cf4-cf3a-41ab-ac6c-82bb44e86331', 'fc8d476c-72fb-4a5b-b408-a25950ffacc1', 0, 1, 1798111472576, 1798111472610, 1800703472610, 1798112372000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('7b6a3cd9-4047-4859-b85b-efab960fa107', 'dac5fab2-1013-42cb-b5ea-0886a9c1a6a2', 1, 0, 1798111472660, 1798111472660, 1800703472660, 1798112372000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('7c8b5570-5361-4193-bce2-57f2c6bd17a0', 'c4dc03f4-2263-469b-8695-4fb640e50240', 0, 0, 1798112072894, 1798112072894, 1800704072894, 1798112972000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_sessions VALUES ('cd459569-b0bb-40c1-85a8-3ff71019298f', 'e78adfb3-b5b2-4c3c-b184-9351f1186bfa', 0, 0, 1798112072941, 1798112072941, 1800704072941, 1798112972000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'CiMk-4gF5y387ixTR6R0it9WPrUEErHbqc_aX_Nhs5o', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAgNxKgQFGhm0wICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEHi4ALMUGI8hMF8HaDBjhgkEgZCO
cnx8XMSleZKKgoAmmGCy0ROOoleASJpJjzy0CgWwAbfMUKwwCg+MdSdiLM8Aoddc
NA4zRe6iDx/XINsAlGMCQW0wdXczLGPLOE2HQ6i7Nc/v6xyei8UalP+QLJbd5UBo
U1alCxB6kcVX9Zw8GtNuin3f3Tq3FdsTJ4KQ8+Aj8E2552U4Bje7IVi2S6sjd3o=
-----END ENCRYPTED PRIVATE KEY-----
', 1798111472315, 1798111472315, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, '2X7zFPyywAtDp5O-cNzxWSuXWUURkF3jES_YJs6NNvc', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiDzXDuBuYBxAICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEFtD4xin1t0GN4ueSSBnPyEEgZDN
0ZLoU5wYRRfkQR3W+UOYS3h7xyZOaXuO6dawlDDGp1jaCfCKCKbX0ax7LzVL+hg0
7gw4w8WonYRZlDzyB4fLWN8q5nVaa8KhvbxvJct6gwEtzfJHjuYBpv1Bwt29rbQQ
e7rpExfwrRv3uUo0lH4dael5b1seQ39v4c/iiQ1c75S6HBS23euw9n9xR9p14Lg=
-----END ENCRYPTED PRIVATE KEY-----
', 1798111472827, 1798112072827, 900000);
ALTER TABLE ONLY public.auth_accounts
    ADD CONSTRAINT auth_accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_audit_events
    ADD CONSTRAINT auth_audit_events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.auth_counters
    ADD CONSTRAINT auth_counters_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.auth_documents
    ADD CONSTRAINT auth_documents_key PRIMARY KEY (kind, name);
ALTER TABLE ONLY public.auth_factors
    ADD CONSTRAINT auth_factors_pkey PRIMARY KEY (id);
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
CREATE INDEX auth_accounts_age ON public.auth_accounts USING btree (created_at, id);
CREATE INDEX auth_accounts_email ON public.auth_accounts USING btree (email_key);
CREATE INDEX auth_accounts_username ON public.auth_accounts USING btree (username_key);
CREATE INDEX auth_audit_events_action ON public.auth_audit_events USING btree (action, id);
CREATE INDEX auth_audit_events_expiry ON public.auth_audit_events USING btree (expires_at);
CREATE INDEX auth_audit_events_user ON public.auth_audit_events USING btree (user_id, id);
CREATE INDEX auth_counters_expiry ON public.auth_counters USING btree (expires_at);
CREATE INDEX auth_documents_account ON public.auth_documents USING btree (account_id);
CREATE INDEX auth_factors_account ON public.auth_factors USING btree (account_id);
CREATE INDEX auth_factors_kind ON public.auth_factors USING btree (kind, id);
CREATE INDEX auth_logins_account ON public.auth_logins USING btree (account_id);
CREATE INDEX auth_one_time_tokens_account ON public.auth_one_time_tokens USING btree (account_id);
CREATE INDEX auth_one_time_tokens_expiry ON public.auth_one_time_tokens USING btree (expires_at);
CREATE INDEX auth_refresh_tokens_expiry ON public.auth_refresh_tokens USING btree (expires_at);
CREATE INDEX auth_refresh_tokens_session ON public.auth_refresh_tokens USING btree (session_id);
CREATE INDEX auth_revocations_expiry ON public.auth_revocations USING btree (expires_at);
CREATE INDEX auth_revocations_revision ON public.auth_revocations USING btree (revision);
CREATE INDEX auth_sessions_account ON public.auth_sessions USING btree (account_id);
CREATE INDEX auth_sessions_expiry ON public.auth_sessions USING btree (expires_at);
