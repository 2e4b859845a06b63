-- Written by format 8. Its keys and secrets are for this test alone.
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
INSERT INTO public.auth_accounts VALUES ('6439b47d-d452-41c7-9a91-9cf8f2af18e4', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798119060565, 1, '6f276e65696c5c20f09f98800049bea4ba8fdc8ccfba5c', '6f6e65406578616d706c652e746573740049bea4ba8fdc8ccfba5c');
INSERT INTO public.auth_accounts VALUES ('4a6b3e2a-c09d-4840-af3a-9cb333c9b5f5', 'imported', NULL, '$2b$04$t6yhSxHXlruBFLWMvBF39O.nFxPZw9Gj2BghzwmquW731YTYVZW/C', '["USER"]', '{}', 0, 1798119060587, 0, '696d706f72746564003725a1863635d62bc533', '');
INSERT INTO public.auth_accounts VALUES ('8300c7fc-00bd-4804-99fd-9cbd4895b9b2', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y', '["USER"]', '{}', 1, 1798119060595, 0, '64697361626c6564003026d22d59c16800f1f9', '');
INSERT INTO public.auth_accounts VALUES ('050e5e89-89fd-461c-8261-440806de2395', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y', '["USER"]', '{}', 0, 1798119060656, 0, '6c6f636b656400d6f7d4cf5a30f29d1209', '');
INSERT INTO public.auth_accounts VALUES ('080f281d-0fc6-431c-9e95-240a6e02abf0', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y', '[]', '{}', 0, 1798119060907, 0, '64656d6f746564001be80ad99c7bca88392e', '');
INSERT INTO public.auth_accounts VALUES ('91dd5780-7523-49e5-8554-ae44f895fdb7', NULL, NULL, '', '["USER"]', '{}', 0, 1798119661265, 0, '', '');
INSERT INTO public.auth_accounts VALUES ('92e783b7-4461-461a-a094-16bdb6e1a632', 'protected', NULL, '$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y', '["USER"]', '{}', 0, 1798119661346, 0, '70726f74656374656400ff16d5ab9018c27fccc3', '');
INSERT INTO public.auth_api_keys VALUES ('8695535d-da40-427b-b734-80a094af5f2d', '4ad8e610ef4889d36d88581eaf7f4a98f2558481224120216a0ead0271517cca', 'account', '92e783b7-4461-461a-a094-16bdb6e1a632', '{"name":"CI","hint":"Zfu9"}', 1798119661666, 9007199254740991, NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f7460000000000000f3c66d886872', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', 'auth.register', '{"id":"0001a2a83f7460000000000000f3c66d886872","time":"2026-12-24T13:31:00.576Z","action":"auth.register","level":"info","outcome":"success","userId":"6439b47d-d452-41c7-9a91-9cf8f2af18e4","data":{"roles":["ADMIN"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f7472000000000001f3c66d886872', '4a6b3e2a-c09d-4840-af3a-9cb333c9b5f5', 'auth.register', '{"id":"0001a2a83f7472000000000001f3c66d886872","time":"2026-12-24T13:31:00.594Z","action":"auth.register","level":"info","outcome":"success","userId":"4a6b3e2a-c09d-4840-af3a-9cb333c9b5f5","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f747b000000000002f3c66d886872', '8300c7fc-00bd-4804-99fd-9cbd4895b9b2', 'auth.register', '{"id":"0001a2a83f747b000000000002f3c66d886872","time":"2026-12-24T13:31:00.603Z","action":"auth.register","level":"info","outcome":"success","userId":"8300c7fc-00bd-4804-99fd-9cbd4895b9b2","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f7481000000000003f3c66d886872', '8300c7fc-00bd-4804-99fd-9cbd4895b9b2', 'auth.disable', '{"id":"0001a2a83f7481000000000003f3c66d886872","time":"2026-12-24T13:31:00.609Z","action":"auth.disable","level":"info","outcome":"success","userId":"8300c7fc-00bd-4804-99fd-9cbd4895b9b2"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f74b5000000000004f3c66d886872', '050e5e89-89fd-461c-8261-440806de2395', 'auth.register', '{"id":"0001a2a83f74b5000000000004f3c66d886872","time":"2026-12-24T13:31:00.661Z","action":"auth.register","level":"info","outcome":"success","userId":"050e5e89-89fd-461c-8261-440806de2395","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f74d3000000000005f3c66d886872', '050e5e89-89fd-461c-8261-440806de2395', 'auth.login', '{"id":"0001a2a83f74d3000000000005f3c66d886872","time":"2026-12-24T13:31:00.691Z","action":"auth.login","level":"warn","outcome":"denied","userId":"050e5e89-89fd-461c-8261-440806de2395","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f74fc000000000006f3c66d886872', '050e5e89-89fd-461c-8261-440806de2395', 'auth.login', '{"id":"0001a2a83f74fc000000000006f3c66d886872","time":"2026-12-24T13:31:00.732Z","action":"auth.login","level":"warn","outcome":"denied","userId":"050e5e89-89fd-461c-8261-440806de2395","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f7516000000000007f3c66d886872', '050e5e89-89fd-461c-8261-440806de2395', 'auth.login', '{"id":"0001a2a83f7516000000000007f3c66d886872","time":"2026-12-24T13:31:00.758Z","action":"auth.login","level":"warn","outcome":"denied","userId":"050e5e89-89fd-461c-8261-440806de2395","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f753a000000000008f3c66d886872', '050e5e89-89fd-461c-8261-440806de2395', 'auth.login', '{"id":"0001a2a83f753a000000000008f3c66d886872","time":"2026-12-24T13:31:00.794Z","action":"auth.login","level":"warn","outcome":"denied","userId":"050e5e89-89fd-461c-8261-440806de2395","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f7568000000000009f3c66d886872', '050e5e89-89fd-461c-8261-440806de2395', 'auth.login', '{"id":"0001a2a83f7568000000000009f3c66d886872","time":"2026-12-24T13:31:00.840Z","action":"auth.login","level":"warn","outcome":"denied","userId":"050e5e89-89fd-461c-8261-440806de2395","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f758200000000000af3c66d886872', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', 'auth.login', '{"id":"0001a2a83f758200000000000af3c66d886872","time":"2026-12-24T13:31:00.866Z","action":"auth.login","level":"info","outcome":"success","userId":"6439b47d-d452-41c7-9a91-9cf8f2af18e4","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f759200000000000bf3c66d886872', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', 'auth.login', '{"id":"0001a2a83f759200000000000bf3c66d886872","time":"2026-12-24T13:31:00.882Z","action":"auth.login","level":"info","outcome":"success","userId":"6439b47d-d452-41c7-9a91-9cf8f2af18e4","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f75a700000000000cf3c66d886872', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', 'auth.logout', '{"id":"0001a2a83f75a700000000000cf3c66d886872","time":"2026-12-24T13:31:00.903Z","action":"auth.logout","level":"info","outcome":"success","userId":"6439b47d-d452-41c7-9a91-9cf8f2af18e4","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f75ba00000000000df3c66d886872', '080f281d-0fc6-431c-9e95-240a6e02abf0', 'auth.register', '{"id":"0001a2a83f75ba00000000000df3c66d886872","time":"2026-12-24T13:31:00.922Z","action":"auth.register","level":"info","outcome":"success","userId":"080f281d-0fc6-431c-9e95-240a6e02abf0","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f75dc00000000000ef3c66d886872', '080f281d-0fc6-431c-9e95-240a6e02abf0', 'auth.login', '{"id":"0001a2a83f75dc00000000000ef3c66d886872","time":"2026-12-24T13:31:00.956Z","action":"auth.login","level":"info","outcome":"success","userId":"080f281d-0fc6-431c-9e95-240a6e02abf0","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a83f75ed00000000000ff3c66d886872', '080f281d-0fc6-431c-9e95-240a6e02abf0', 'auth.role_change', '{"id":"0001a2a83f75ed00000000000ff3c66d886872","time":"2026-12-24T13:31:00.973Z","action":"auth.role_change","level":"info","outcome":"success","userId":"080f281d-0fc6-431c-9e95-240a6e02abf0","data":{"from":["USER"],"to":[]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a8489ed7000000000010f3c66d886872', '91dd5780-7523-49e5-8554-ae44f895fdb7', 'auth.register', '{"id":"0001a2a8489ed7000000000010f3c66d886872","time":"2026-12-24T13:41:01.271Z","action":"auth.register","level":"info","outcome":"success","userId":"91dd5780-7523-49e5-8554-ae44f895fdb7","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a8489eef000000000011f3c66d886872', '91dd5780-7523-49e5-8554-ae44f895fdb7', 'auth.link', '{"id":"0001a2a8489eef000000000011f3c66d886872","time":"2026-12-24T13:41:01.295Z","action":"auth.link","level":"info","outcome":"success","userId":"91dd5780-7523-49e5-8554-ae44f895fdb7","data":{"provider":"company"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a8489f19000000000012f3c66d886872', '91dd5780-7523-49e5-8554-ae44f895fdb7', 'auth.login', '{"id":"0001a2a8489f19000000000012f3c66d886872","time":"2026-12-24T13:41:01.337Z","action":"auth.login","level":"info","outcome":"success","userId":"91dd5780-7523-49e5-8554-ae44f895fdb7","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a8489f29000000000013f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.register', '{"id":"0001a2a8489f29000000000013f3c66d886872","time":"2026-12-24T13:41:01.353Z","action":"auth.register","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a8489f73000000000014f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.login', '{"id":"0001a2a8489f73000000000014f3c66d886872","time":"2026-12-24T13:41:01.427Z","action":"auth.login","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a8489fb8000000000015f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.factor_add', '{"id":"0001a2a8489fb8000000000015f3c66d886872","time":"2026-12-24T13:41:01.496Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1","data":{"kind":"passkey"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a848a003000000000016f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.factor_add', '{"id":"0001a2a848a003000000000016f3c66d886872","time":"2026-12-24T13:41:01.571Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1","data":{"kind":"totp"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a848a065000000000019f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.api_key_create', '{"id":"0001a2a848a065000000000019f3c66d886872","time":"2026-12-24T13:41:01.669Z","action":"auth.api_key_create","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1","data":{"id":"8695535d-da40-427b-b734-80a094af5f2d","name":"CI"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a848a012000000000017f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.organization_create', '{"id":"0001a2a848a012000000000017f3c66d886872","time":"2026-12-24T13:41:01.586Z","action":"auth.organization_create","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1","data":{"organizationId":"80e99e36-1583-467a-964c-d1190ad00ad6"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a848a027000000000018f3c66d886872', '92e783b7-4461-461a-a094-16bdb6e1a632', 'auth.invite', '{"id":"0001a2a848a027000000000018f3c66d886872","time":"2026-12-24T13:41:01.607Z","action":"auth.invite","level":"info","outcome":"success","userId":"92e783b7-4461-461a-a094-16bdb6e1a632","address":"127.0.0.1","data":{"organizationId":"80e99e36-1583-467a-964c-d1190ad00ad6","email":"invited@example.test","role":"member"}}', 9007199254740991);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798119960671);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798119960834);
INSERT INTO public.auth_counters VALUES ('password-reset #49bea4ba8fdc8ccfba5c392021cfe1566e0ed7a860e7ce62e3b889e9277b79a7', 1, 1798120561342);
INSERT INTO public.auth_counters VALUES ('invitation #ca4ad31dee97f054772514300837c1b6c116e642ad6cbd58e6e61ad8d1ec60e3', 1, 1798120561607);
INSERT INTO public.auth_documents VALUES ('email-ownership', '#49bea4ba8fdc8ccfba5c392021cfe1566e0ed7a860e7ce62e3b889e9277b79a7', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('foreign-hash', 'bcrypt 4', NULL, '{"family":"bcrypt","work":4,"decoy":"$2b$04$....................................................."}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$jwOtH9i7I500/Ydxvnx1cw$mTKZoaXJCsKB0BsXcuAADPxAbHE95fDRFWTY2RX+Tik","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#2d74a08faf5390825bc61bf688cc97dc9ba0301178cafd82a2e20a2aedce07be', '91dd5780-7523-49e5-8554-ae44f895fdb7', '{"value":"bb5fd0ee-6935-43f2-b1d4-2bdb604cdc2a"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', '91dd5780-7523-49e5-8554-ae44f895fdb7', '{"provider":"company","stamp":"bb5fd0ee-6935-43f2-b1d4-2bdb604cdc2a"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#2d74a08faf5390825bc61bf688cc97dc9ba0301178cafd82a2e20a2aedce07be', '91dd5780-7523-49e5-8554-ae44f895fdb7', '{"value":"3bbb688b-6c33-4245-89fd-2c6932e70952"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#49bea4ba8fdc8ccfba5c392021cfe1566e0ed7a860e7ce62e3b889e9277b79a7', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', '{"value":"00c40666-80df-4077-bd43-fe00985c5ea1"}');
INSERT INTO public.auth_documents VALUES ('passkey-handle', '#ff16d5ab9018c27fccc3977cbc26f64f76a8dd0c62dcdbffe2784a505d913891', '92e783b7-4461-461a-a094-16bdb6e1a632', '{"handle":"H62uXT2K0hSUhnZ51kENRsLj_N8JiyIyhqtqgHsJaQs"}');
INSERT INTO public.auth_documents VALUES ('passkeys-stamp', '#ff16d5ab9018c27fccc3977cbc26f64f76a8dd0c62dcdbffe2784a505d913891', '92e783b7-4461-461a-a094-16bdb6e1a632', '{"value":"b7bfb99f-855d-4cb3-bcac-c024962545c1"}');
INSERT INTO public.auth_factors VALUES ('ca4c7dd40f5a0eba435db0f957ba0725093c163e38158a0547eaece6d76bc3d9', '92e783b7-4461-461a-a094-16bdb6e1a632', 'passkey', 0, '{"credentialId":"C61RqKxclzrJJK4vL2lD6bKNDDVPKAci","publicKey":"pQECAyYgASFYIMlBBlXsaH9yhIRjExFnH8Jj9zPbfxu3Xwhc6DYe3JIIIlggxBz7-VYPiCWnyFh2kT_qTD5vgQSrL_1w1i1pYUKT1A8","transports":[],"name":"Passkey","backedUp":false,"userHandle":"H62uXT2K0hSUhnZ51kENRsLj_N8JiyIyhqtqgHsJaQs","stamp":"b7bfb99f-855d-4cb3-bcac-c024962545c1"}', 1798119661470, NULL);
INSERT INTO public.auth_factors VALUES ('5eff3368074abf36fb2ae78988f231052c2c72b715af447ec6d00dca71575c2d', '92e783b7-4461-461a-a094-16bdb6e1a632', 'totp', 59937322, '5REqf1h2gPQ_GFSYRTQnKXLUZrviY8pjYfJtmRQfpBqu0jA30h_TOiN6qzgo-GVHR5ZDJERea3RLqNfk', 1798119661536, 1798119661536);
INSERT INTO public.auth_factors VALUES ('e684cefc654028b5dcbecefa80cdad939d6e5d321ca7caffb92e7d18ce4184b4', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('cb2e67cad8be21630f88c778e55596fd68f77a3bdc6c1fbe6a4b48a8bf80cf06', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('3e28b9a1ee2fedb75e7d94399df8b430fa89465aaa1e5ae39cbbb1e0f6d52971', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('cdbf03ea85f14850522006c506290a3d97b9251d297cfb6036406945235d3fc8', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('335cc2c1f372c54238887b1967029cd2b7416f62b4e705036c313cabdb79ab41', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('b76c4a7803c2fa7ec63548f5c772408509703381b4ee2ebdad1327a54f45384e', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('06d11a43c12e54d60e2a60e03ba74e296da1918427afb4606e24abfa28b9fa8c', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('6504ee1586b6ff8bb4179047712635db6565648b70dca936725461dccc821344', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('14029accabe93f306f2af47fd196920fe43607e6937cce8e694579fb6c103d18', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_factors VALUES ('68fd24d63ad2f5e90cdcdd9e5326cfd4cc14165714be3a797da73e5b588aff7c', '92e783b7-4461-461a-a094-16bdb6e1a632', 'recovery', 0, '', 1798119661551, NULL);
INSERT INTO public.auth_invitations VALUES ('1f220afb-a0bc-45d5-8890-c1d34170c54f', 'd109697447b9c8fc73f5b876069bc43feac3966d190a0da7f0354dd4b565af67', '80e99e36-1583-467a-964c-d1190ad00ad6', 'invited@example.test', 'member', '92e783b7-4461-461a-a094-16bdb6e1a632', 1, 1798119661599, 1798724461599);
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', '6439b47d-d452-41c7-9a91-9cf8f2af18e4');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', '6439b47d-d452-41c7-9a91-9cf8f2af18e4');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', '4a6b3e2a-c09d-4840-af3a-9cb333c9b5f5');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', '8300c7fc-00bd-4804-99fd-9cbd4895b9b2');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', '050e5e89-89fd-461c-8261-440806de2395');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', '080f281d-0fc6-431c-9e95-240a6e02abf0');
INSERT INTO public.auth_logins VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', '92e783b7-4461-461a-a094-16bdb6e1a632');
INSERT INTO public.auth_members VALUES ('80e99e36-1583-467a-964c-d1190ad00ad6', '92e783b7-4461-461a-a094-16bdb6e1a632', 'owner', NULL, 1798119661580);
INSERT INTO public.auth_migrations VALUES (1, 1798119060210);
INSERT INTO public.auth_migrations VALUES (2, 1798119060210);
INSERT INTO public.auth_migrations VALUES (3, 1798119060210);
INSERT INTO public.auth_migrations VALUES (4, 1798119060210);
INSERT INTO public.auth_migrations VALUES (5, 1798119060210);
INSERT INTO public.auth_migrations VALUES (6, 1798119060210);
INSERT INTO public.auth_migrations VALUES (7, 1798119060210);
INSERT INTO public.auth_migrations VALUES (8, 1798119060210);
INSERT INTO public.auth_one_time_tokens VALUES ('8e3495800d37bb0ed98fe3247a586938a4d5465ae09816add33d08a003a6b405', 'password-reset', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"00c40666-80df-4077-bd43-fe00985c5ea1"}', 1798121461348);
INSERT INTO public.auth_organizations VALUES ('80e99e36-1583-467a-964c-d1190ad00ad6', 'o''neil\ 😀', 'o-neil', 1798119661580);
INSERT INTO public.auth_refresh_tokens VALUES ('8af29fc17ec7b3066a706cec8eef52b389abdf68fb4f36c9afc0a7eeb9861dea', '459f8407-8e65-475b-8c64-c1844a77854d', 1800711060860, 1798119060888, 'e5dda8840ac9b34352f0f926ea86309ec7d59af8901c128dbc0e13f36445173e');
INSERT INTO public.auth_refresh_tokens VALUES ('d07e4598e98028e579d0880a521b95786b31f1e2db8e63fc020466cc5165655f', '459f8407-8e65-475b-8c64-c1844a77854d', 1800711060888, NULL, 'e5dda8840ac9b34352f0f926ea86309ec7d59af8901c128dbc0e13f36445173e');
INSERT INTO public.auth_refresh_tokens VALUES ('bc1f4a0f1fb4dee0794b043526fd69aa7b3a077b14d342bc70db95103a547519', 'e52bff58-c3cb-465a-bfb2-d54b8f61c90d', 1800711060952, NULL, 'd89bd9c4603ca906403f7bd9c5c50019a98c9b4007b8c835177393d11b848c7a');
INSERT INTO public.auth_refresh_tokens VALUES ('d6097d182e82bc3416d9aeeace0f5169ca730496943a7e32b9cf2a5a8761c5f8', 'a3a0de9e-68e9-448c-aeec-5a0af5d8b764', 1800711661327, NULL, '326a5ad2ad9fc01b462e59bbd6ce2bd6d5200d9ad27278ef9e3c73c0f6ae466b');
INSERT INTO public.auth_refresh_tokens VALUES ('8098066f3c10c35a95bf9537a4e98edd1901efadc5eb612be507f4316302306c', '4ba7dfaa-bfdc-4c9b-963e-ac872e2c011c', 1800711661405, NULL, '861035e6fd8f8121e4209cf0ebb77e5780f3e43d380b406c25be04468af6132b');
INSERT INTO public.auth_revision VALUES (1, 12);
INSERT INTO public.auth_revocations VALUES ('subject', '8300c7fc-00bd-4804-99fd-9cbd4895b9b2', 1798119061, 1800711060619, 3);
INSERT INTO public.auth_revocations VALUES ('session', '5b32aa3f-706a-4e58-ad7d-360555163d6d', 2147483647, 1798119960000, 4);
INSERT INTO public.auth_revocations VALUES ('session', 'e52bff58-c3cb-465a-bfb2-d54b8f61c90d', 1, 1798119960000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', '080f281d-0fc6-431c-9e95-240a6e02abf0', 1798119061, 1800711060989, 6);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798119062, 1800711061228, 8);
INSERT INTO public.auth_revocations VALUES ('subject', '92e783b7-4461-461a-a094-16bdb6e1a632', 1798119662, 1800711661566, 11);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:92e783b7-4461-461a-a094-16bdb6e1a632', 0, 1798119781583, 12);
INSERT INTO public.auth_sessions VALUES ('459f8407-8e65-475b-8c64-c1844a77854d', '6439b47d-d452-41c7-9a91-9cf8f2af18e4', 0, 1, 1798119060860, 1798119060888, 1800711060888, 1798119960000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('e52bff58-c3cb-465a-bfb2-d54b8f61c90d', '080f281d-0fc6-431c-9e95-240a6e02abf0', 1, 0, 1798119060952, 1798119060952, 1800711060952, 1798119960000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('a3a0de9e-68e9-448c-aeec-5a0af5d8b764', '91dd5780-7523-49e5-8554-ae44f895fdb7', 0, 0, 1798119661327, 1798119661327, 1800711661327, 1798120561000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_sessions VALUES ('4ba7dfaa-bfdc-4c9b-963e-ac872e2c011c', '92e783b7-4461-461a-a094-16bdb6e1a632', 0, 0, 1798119661405, 1798119661405, 1800711661405, 1798120561000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'Qkyf2YTiVLf3HCcBVrldf61f9sELag5A82tLn_b8YmM', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAjlPo5rHhSJNQICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEIDYlSlgis4lsXdmHmDYXyAEgZD/
vQgRL8JGg+NROvdmC8Gf69mORuAwVRIdpzMb/vZS2dD/kLqwNbfcauRddhsYkL1B
eQTUCZRtqBRqPHnK8pi0vfqSRBaJzXK1gF6lHUEncN+JTYVo/BtT3V0wxmAZQI3R
K1UStHBejUJy9DmLnbHucMcXpB1/iAW+slGX202ruI020msqDw7uJb7GaRkEmpY=
-----END ENCRYPTED PRIVATE KEY-----
', 1798119060443, 1798119060443, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'P2gdkCZ6L_Bh1wTddwZwX1ZU_8h2zMzom9DAAJLcv0A', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhSUzwlzLKEOQICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEGP9RGx1zahw1fga18h9AeIEgZBz
2e0jQpiOJuiuN8CXT9Msucs6sijnCpoF2N4EiDpKUtHG4fE0F9SkKxe9N+KPK7cH
ucq7BY8MQbUrSDz6j2hZb9U8jmuiIf3i6MvGOs1wSUb+5v+ExkjbMbkNlYMnSN+y
e0TixhdJf59ky+TZZSiQnjtDz6VDd6bPqUvGQk9PXf7y2V1Ng43LHbo3uAUKx1Q=
-----END ENCRYPTED PRIVATE KEY-----
', 1798119061235, 1798119661235, 900000);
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
