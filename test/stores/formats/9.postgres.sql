-- Written by format 9. Its keys and secrets are for this test alone.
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
INSERT INTO public.auth_accounts VALUES ('7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798187510166, 1, '6f276e65696c5c20f09f9880000307565d6962550fbae2', '6f6e65406578616d706c652e74657374000307565d6962550fbae2');
INSERT INTO public.auth_accounts VALUES ('b4b5042b-b4b4-4c02-85dc-0f5dcf918123', 'imported', NULL, '$2b$04$A45UBfKSHJnO1Ehi6FONu.q58iyV/xuGVrLjv9/akrEs5A4qOWmky', '["USER"]', '{}', 0, 1798187510181, 0, '696d706f7274656400468b81e80c8b14ef03eb', '');
INSERT INTO public.auth_accounts VALUES ('e4e33604-679a-4359-85f4-adb4e38092cd', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4', '["USER"]', '{}', 1, 1798187510186, 0, '64697361626c656400a29d94fe5bd783b173c9', '');
INSERT INTO public.auth_accounts VALUES ('209ecdc9-d266-432b-a04f-cd0a2213d691', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4', '["USER"]', '{}', 0, 1798187510207, 0, '6c6f636b6564003fed0a0fd0082cd2939c', '');
INSERT INTO public.auth_accounts VALUES ('d8f62a66-aeb5-43a0-b004-1f6afc24cfe6', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4', '[]', '{}', 0, 1798187510356, 0, '64656d6f746564007cf5b1b581fc58618f5f', '');
INSERT INTO public.auth_accounts VALUES ('6fedd215-6145-49b2-abd6-75913d45809f', NULL, NULL, '', '["USER"]', '{}', 0, 1798188110527, 0, '', '');
INSERT INTO public.auth_accounts VALUES ('4e516fcf-11a9-4c92-b1c2-a88be138800d', 'protected', NULL, '$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4', '["USER"]', '{}', 0, 1798188110579, 0, '70726f746563746564007de9650e5eea30e1203f', '');
INSERT INTO public.auth_accounts VALUES ('701e5345-0de2-4208-b379-becfe27f8029', NULL, 'waiting@example.test', '$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4', '["USER"]', '{}', 0, 1798188110794, 0, '', '77616974696e67406578616d706c652e7465737400c7bf9bf781795ca37776');
INSERT INTO public.auth_api_keys VALUES ('8a223a1e-9b75-4ab3-9ff9-3af287cf138b', '0fe761417ee9e09155e456e3fb24ee8bb787be67324b991f3b6d0429bb26dd0e', 'account', '4e516fcf-11a9-4c92-b1c2-a88be138800d', '{"name":"CI","hint":"tl0z"}', 1798188110778, 9007199254740991, NULL);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e99b000000000000affe14029d0c', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', 'auth.register', '{"id":"0001a2ac53e99b000000000000affe14029d0c","time":"2026-12-25T08:31:50.171Z","action":"auth.register","level":"info","outcome":"success","userId":"7af1df3a-be8b-415a-bedf-0c3f8de0a1f8","data":{"roles":["ADMIN"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9a8000000000001affe14029d0c', 'b4b5042b-b4b4-4c02-85dc-0f5dcf918123', 'auth.register', '{"id":"0001a2ac53e9a8000000000001affe14029d0c","time":"2026-12-25T08:31:50.184Z","action":"auth.register","level":"info","outcome":"success","userId":"b4b5042b-b4b4-4c02-85dc-0f5dcf918123","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9b1000000000002affe14029d0c', 'e4e33604-679a-4359-85f4-adb4e38092cd', 'auth.register', '{"id":"0001a2ac53e9b1000000000002affe14029d0c","time":"2026-12-25T08:31:50.193Z","action":"auth.register","level":"info","outcome":"success","userId":"e4e33604-679a-4359-85f4-adb4e38092cd","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9b4000000000003affe14029d0c', 'e4e33604-679a-4359-85f4-adb4e38092cd', 'auth.disable', '{"id":"0001a2ac53e9b4000000000003affe14029d0c","time":"2026-12-25T08:31:50.196Z","action":"auth.disable","level":"info","outcome":"success","userId":"e4e33604-679a-4359-85f4-adb4e38092cd"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9c1000000000004affe14029d0c', '209ecdc9-d266-432b-a04f-cd0a2213d691', 'auth.register', '{"id":"0001a2ac53e9c1000000000004affe14029d0c","time":"2026-12-25T08:31:50.209Z","action":"auth.register","level":"info","outcome":"success","userId":"209ecdc9-d266-432b-a04f-cd0a2213d691","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9dd000000000005affe14029d0c', '209ecdc9-d266-432b-a04f-cd0a2213d691', 'auth.login', '{"id":"0001a2ac53e9dd000000000005affe14029d0c","time":"2026-12-25T08:31:50.237Z","action":"auth.login","level":"warn","outcome":"denied","userId":"209ecdc9-d266-432b-a04f-cd0a2213d691","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9ef000000000006affe14029d0c', '209ecdc9-d266-432b-a04f-cd0a2213d691', 'auth.login', '{"id":"0001a2ac53e9ef000000000006affe14029d0c","time":"2026-12-25T08:31:50.255Z","action":"auth.login","level":"warn","outcome":"denied","userId":"209ecdc9-d266-432b-a04f-cd0a2213d691","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53e9fa000000000007affe14029d0c', '209ecdc9-d266-432b-a04f-cd0a2213d691', 'auth.login', '{"id":"0001a2ac53e9fa000000000007affe14029d0c","time":"2026-12-25T08:31:50.266Z","action":"auth.login","level":"warn","outcome":"denied","userId":"209ecdc9-d266-432b-a04f-cd0a2213d691","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea06000000000008affe14029d0c', '209ecdc9-d266-432b-a04f-cd0a2213d691', 'auth.login', '{"id":"0001a2ac53ea06000000000008affe14029d0c","time":"2026-12-25T08:31:50.278Z","action":"auth.login","level":"warn","outcome":"denied","userId":"209ecdc9-d266-432b-a04f-cd0a2213d691","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea1a000000000009affe14029d0c', '209ecdc9-d266-432b-a04f-cd0a2213d691', 'auth.login', '{"id":"0001a2ac53ea1a000000000009affe14029d0c","time":"2026-12-25T08:31:50.298Z","action":"auth.login","level":"warn","outcome":"denied","userId":"209ecdc9-d266-432b-a04f-cd0a2213d691","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea3400000000000aaffe14029d0c', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', 'auth.login', '{"id":"0001a2ac53ea3400000000000aaffe14029d0c","time":"2026-12-25T08:31:50.324Z","action":"auth.login","level":"info","outcome":"success","userId":"7af1df3a-be8b-415a-bedf-0c3f8de0a1f8","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea4400000000000baffe14029d0c', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', 'auth.login', '{"id":"0001a2ac53ea4400000000000baffe14029d0c","time":"2026-12-25T08:31:50.340Z","action":"auth.login","level":"info","outcome":"success","userId":"7af1df3a-be8b-415a-bedf-0c3f8de0a1f8","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea4f00000000000caffe14029d0c', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', 'auth.logout', '{"id":"0001a2ac53ea4f00000000000caffe14029d0c","time":"2026-12-25T08:31:50.351Z","action":"auth.logout","level":"info","outcome":"success","userId":"7af1df3a-be8b-415a-bedf-0c3f8de0a1f8","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea5600000000000daffe14029d0c', 'd8f62a66-aeb5-43a0-b004-1f6afc24cfe6', 'auth.register', '{"id":"0001a2ac53ea5600000000000daffe14029d0c","time":"2026-12-25T08:31:50.358Z","action":"auth.register","level":"info","outcome":"success","userId":"d8f62a66-aeb5-43a0-b004-1f6afc24cfe6","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea6200000000000eaffe14029d0c', 'd8f62a66-aeb5-43a0-b004-1f6afc24cfe6', 'auth.login', '{"id":"0001a2ac53ea6200000000000eaffe14029d0c","time":"2026-12-25T08:31:50.370Z","action":"auth.login","level":"info","outcome":"success","userId":"d8f62a66-aeb5-43a0-b004-1f6afc24cfe6","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac53ea6d00000000000faffe14029d0c', 'd8f62a66-aeb5-43a0-b004-1f6afc24cfe6', 'auth.role_change', '{"id":"0001a2ac53ea6d00000000000faffe14029d0c","time":"2026-12-25T08:31:50.381Z","action":"auth.role_change","level":"info","outcome":"success","userId":"d8f62a66-aeb5-43a0-b004-1f6afc24cfe6","data":{"from":["USER"],"to":[]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d12c0000000000010affe14029d0c', '6fedd215-6145-49b2-abd6-75913d45809f', 'auth.register', '{"id":"0001a2ac5d12c0000000000010affe14029d0c","time":"2026-12-25T08:41:50.528Z","action":"auth.register","level":"info","outcome":"success","userId":"6fedd215-6145-49b2-abd6-75913d45809f","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d12c4000000000011affe14029d0c', '6fedd215-6145-49b2-abd6-75913d45809f', 'auth.link', '{"id":"0001a2ac5d12c4000000000011affe14029d0c","time":"2026-12-25T08:41:50.532Z","action":"auth.link","level":"info","outcome":"success","userId":"6fedd215-6145-49b2-abd6-75913d45809f","data":{"provider":"company"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d12df000000000012affe14029d0c', '6fedd215-6145-49b2-abd6-75913d45809f', 'auth.login', '{"id":"0001a2ac5d12df000000000012affe14029d0c","time":"2026-12-25T08:41:50.559Z","action":"auth.login","level":"info","outcome":"success","userId":"6fedd215-6145-49b2-abd6-75913d45809f","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d12f5000000000013affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.register', '{"id":"0001a2ac5d12f5000000000013affe14029d0c","time":"2026-12-25T08:41:50.581Z","action":"auth.register","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d1313000000000014affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.login', '{"id":"0001a2ac5d1313000000000014affe14029d0c","time":"2026-12-25T08:41:50.611Z","action":"auth.login","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d1331000000000015affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.factor_add', '{"id":"0001a2ac5d1331000000000015affe14029d0c","time":"2026-12-25T08:41:50.641Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1","data":{"kind":"passkey"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d1368000000000016affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.factor_add', '{"id":"0001a2ac5d1368000000000016affe14029d0c","time":"2026-12-25T08:41:50.696Z","action":"auth.factor_add","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1","data":{"kind":"totp"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d137e000000000017affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.organization_create', '{"id":"0001a2ac5d137e000000000017affe14029d0c","time":"2026-12-25T08:41:50.718Z","action":"auth.organization_create","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1","data":{"organizationId":"0940d1c5-2434-42b9-87a0-4a72324cf6f9"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d1389000000000018affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.invite', '{"id":"0001a2ac5d1389000000000018affe14029d0c","time":"2026-12-25T08:41:50.729Z","action":"auth.invite","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1","data":{"organizationId":"0940d1c5-2434-42b9-87a0-4a72324cf6f9","email":"invited@example.test","role":"member"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d13bc000000000019affe14029d0c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'auth.api_key_create', '{"id":"0001a2ac5d13bc000000000019affe14029d0c","time":"2026-12-25T08:41:50.780Z","action":"auth.api_key_create","level":"info","outcome":"success","userId":"4e516fcf-11a9-4c92-b1c2-a88be138800d","address":"127.0.0.1","data":{"id":"8a223a1e-9b75-4ab3-9ff9-3af287cf138b","name":"CI"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2ac5d13cc00000000001aaffe14029d0c', '701e5345-0de2-4208-b379-becfe27f8029', 'auth.register', '{"id":"0001a2ac5d13cc00000000001aaffe14029d0c","time":"2026-12-25T08:41:50.796Z","action":"auth.register","level":"info","outcome":"success","userId":"701e5345-0de2-4208-b379-becfe27f8029","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_counters VALUES ('lock #e9cecc75ceaf4d672ec108eae482ee53c424fba243a1d58d04ba828b2a482182', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #a29d94fe5bd783b173c9ef4d73ac12ceb448c308411813c86c493e72bc6e593f', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798188410226);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798188410293);
INSERT INTO public.auth_counters VALUES ('guess 18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #7cf5b1b581fc58618f5f05c96b106341a2a31bf121b44889eba2413db5db31d1', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #fa28d0e41fb23daab61c263b6532d5c9ab677d197acd9ffbce7dfc5d60cdc543', 1, 1762023129);
INSERT INTO public.auth_counters VALUES ('lock #ed86bbe78b18944c5e5ba7a8ea16db59840e00cc9ab04df66ad3ef86132a5a7d', 0, 0);
INSERT INTO public.auth_counters VALUES ('mail 2b61114a-211a-489c-b532-0988958c128f', 1, 1798189010574);
INSERT INTO public.auth_counters VALUES ('password-reset #0307565d6962550fbae24832359a8df48629a42a6c492ae7b390e121c8b2cd6b', 1, 1798189010574);
INSERT INTO public.auth_counters VALUES ('lock #0307565d6962550fbae24832359a8df48629a42a6c492ae7b390e121c8b2cd6b', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess 9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', 0, 0);
INSERT INTO public.auth_counters VALUES ('guess codes#7de9650e5eea30e1203feb974c3ecaca62402e64e35071036e6fe42b75dec14b', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #98198eeb8ed5deb11647133dd655f790e2561f6dbe97ecf02445776f9ac0a7fc', 0, 0);
INSERT INTO public.auth_counters VALUES ('mail e76c1768-feb4-4da5-82ab-a1cc53903aa6', 1, 1798189010727);
INSERT INTO public.auth_counters VALUES ('invitation #b60ecc5ae0b7b6a5b173c5d876bd5d8b6746233c18a9fe8b35b45b76088e3e91', 1, 1798189010727);
INSERT INTO public.auth_counters VALUES ('lock #4c15f6a447e3277b7b81e68f37e773ad9f3da08d34e103c995676dc2b7271272', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #7de9650e5eea30e1203feb974c3ecaca62402e64e35071036e6fe42b75dec14b', 0, 0);
INSERT INTO public.auth_counters VALUES ('lock #c7bf9bf781795ca37776fcea7675667760bf82a9d3ab378b734790a2c5e0d8b4', 0, 0);
INSERT INTO public.auth_counters VALUES ('email-verification #c7bf9bf781795ca37776fcea7675667760bf82a9d3ab378b734790a2c5e0d8b4', 0, 0);
INSERT INTO public.auth_documents VALUES ('oauth-configured-clients', 'recorded', NULL, '{}');
INSERT INTO public.auth_documents VALUES ('email-ownership', '#0307565d6962550fbae24832359a8df48629a42a6c492ae7b390e121c8b2cd6b', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('foreign-hash', 'bcrypt 4', NULL, '{"family":"bcrypt","work":4,"decoy":"$2b$04$....................................................."}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$tQmkOwFz5CaahG1yrA1X2Q$xv+5AWBz2REYNNscOv8IV3N9iqmXAaiDiOKBlTSJ37k","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#ed86bbe78b18944c5e5ba7a8ea16db59840e00cc9ab04df66ad3ef86132a5a7d', '6fedd215-6145-49b2-abd6-75913d45809f', '{"value":"15885fe0-0d70-471f-8bdd-6d664b2fa9f4"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', '6fedd215-6145-49b2-abd6-75913d45809f', '{"provider":"company","stamp":"15885fe0-0d70-471f-8bdd-6d664b2fa9f4"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#ed86bbe78b18944c5e5ba7a8ea16db59840e00cc9ab04df66ad3ef86132a5a7d', '6fedd215-6145-49b2-abd6-75913d45809f', '{"value":"6a408dd8-a493-480d-b34c-7d744b649e96"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#0307565d6962550fbae24832359a8df48629a42a6c492ae7b390e121c8b2cd6b', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', '{"value":"74e86786-cdab-4bb8-9168-7d6b3d3e43ca"}');
INSERT INTO public.auth_documents VALUES ('passkey-handle', '#7de9650e5eea30e1203feb974c3ecaca62402e64e35071036e6fe42b75dec14b', '4e516fcf-11a9-4c92-b1c2-a88be138800d', '{"handle":"1tlUNIgLv7R6F6utF9Ht4VVYZa6qYQdHrM3V-almHcc"}');
INSERT INTO public.auth_documents VALUES ('passkeys-stamp', '#7de9650e5eea30e1203feb974c3ecaca62402e64e35071036e6fe42b75dec14b', '4e516fcf-11a9-4c92-b1c2-a88be138800d', '{"value":"fc042d76-e530-414a-a3bc-eaaf9c50b0ad"}');
INSERT INTO public.auth_factors VALUES ('e85b5658f83ae86efc49f8df5a710485858126c7777efdab0ca4a44a20eb37ff', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'passkey', 0, '{"credentialId":"xCtTsqMto0PLPEX_aW9rZPTcF3nTYgcr","publicKey":"pQECAyYgASFYIIU753-nHuC9Iq2M3cVjS7TRWuektu97sfE3Yy_7ejcRIlggYSuu_v-CaK1fGaJfBAYmQ0WTMgzDaAqM-JS_00-of7g","transports":[],"name":"Passkey","backedUp":false,"userHandle":"1tlUNIgLv7R6F6utF9Ht4VVYZa6qYQdHrM3V-almHcc","stamp":"fc042d76-e530-414a-a3bc-eaaf9c50b0ad"}', 1798188110634, NULL);
INSERT INTO public.auth_factors VALUES ('d4819e666582cad3a5781153aa7548b0449c350a0be1266dcd3f478c59743d95', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'totp', 59939603, 'A9c82wc2595vX3FoYfgaUzHB6owKbHWi_TsxaQfxtfvs2ne7aAidjwJZ1fOt3enaG14Y7r1_32UQ7emN', 1798188110683, 1798188110683);
INSERT INTO public.auth_factors VALUES ('029197584b1c479d3a57b647bd83538ae44fc4fac6fbf96d483355792ec2eb5d', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('e57c7a6e4504f4f076ee21b784bcc2c2f8d92d7c462202ebbdc1cb0201595e1e', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('504092fb95ff098ef6501bccbf8d34fc856a585ae692b5bb861398c6bda5df21', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('93beddc7ba9a02ae6af0e7f67eda9433aaccc154f37875208ec908a69f311cb9', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('842a1bf63956924beda211f1964e7e858d596e53a0fb14ffb40096fa43c7fc83', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('745f2ac64bb8e3a97eb80ade381319612a3a1cbfaf71c8398975abe7ec798ff0', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('0bd8d7a69cee38d076d60c08ef8f61523279525ace3ffb2591ecb2404d61941d', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('c1869b158ad8fe207454e5c6e5140ea14637fe19ac707d045177297d4784a920', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('edba9bc47145b276c93e0d037255b223aca98457f1e07b7cf8cefbc95e7a0daf', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_factors VALUES ('efd0b81cde42170d720cc65be41fcaafe5d579108c8db0766250507e5831e4b4', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'recovery', 0, '', 1798188110689, NULL);
INSERT INTO public.auth_invitations VALUES ('c9167a47-08f9-4dc8-ac40-7cf3db0c8bd3', '36bb43b17b412c12f61504d1e8742a0be84a87352908267be3a28e3c6bb1310e', '0940d1c5-2434-42b9-87a0-4a72324cf6f9', 'invited@example.test', 'member', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 1, 1798188110728, 1798792910728);
INSERT INTO public.auth_jobs VALUES ('b66318ec-9605-4ce0-baad-2ad6f75fee3c', 'mail-email-verification', '{"input":{"ticket":{"recipient":"701e5345-0de2-4208-b379-becfe27f8029","id":"824404ab-a030-4bd4-b3a4-ab9c5a17fecf"},"to":"waiting@example.test","data":{"accountId":"701e5345-0de2-4208-b379-becfe27f8029","addressKey":"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64"}}}', 1798188110796, 1798188112828, 1, NULL, 0, 1800780110796);
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', 'b4b5042b-b4b4-4c02-85dc-0f5dcf918123');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', 'e4e33604-679a-4359-85f4-adb4e38092cd');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', '209ecdc9-d266-432b-a04f-cd0a2213d691');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', 'd8f62a66-aeb5-43a0-b004-1f6afc24cfe6');
INSERT INTO public.auth_logins VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3', '4e516fcf-11a9-4c92-b1c2-a88be138800d');
INSERT INTO public.auth_logins VALUES ('60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64', '701e5345-0de2-4208-b379-becfe27f8029');
INSERT INTO public.auth_members VALUES ('0940d1c5-2434-42b9-87a0-4a72324cf6f9', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 'owner', NULL, 1798188110717);
INSERT INTO public.auth_migrations VALUES (1, 1798187509881);
INSERT INTO public.auth_migrations VALUES (2, 1798187509881);
INSERT INTO public.auth_migrations VALUES (3, 1798187509881);
INSERT INTO public.auth_migrations VALUES (4, 1798187509881);
INSERT INTO public.auth_migrations VALUES (5, 1798187509881);
INSERT INTO public.auth_migrations VALUES (6, 1798187509881);
INSERT INTO public.auth_migrations VALUES (7, 1798187509881);
INSERT INTO public.auth_migrations VALUES (8, 1798187509881);
INSERT INTO public.auth_migrations VALUES (9, 1798187509881);
INSERT INTO public.auth_one_time_tokens VALUES ('509c86dd5daaf8156f35c1163465b816b2e33205f7cb192368ce1838d3ea3e40', 'password-reset', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"74e86786-cdab-4bb8-9168-7d6b3d3e43ca"}', 1798189910591);
INSERT INTO public.auth_one_time_tokens VALUES ('5400a0d67f2b37d672b4d3deba5fc5b22e91594c134268536a9009d8fca71aaf', 'email-verification', '701e5345-0de2-4208-b379-becfe27f8029', '{"to":"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64"}', 1798274510817);
INSERT INTO public.auth_organizations VALUES ('0940d1c5-2434-42b9-87a0-4a72324cf6f9', 'o''neil\ 😀', 'o-neil', 1798188110717);
INSERT INTO public.auth_refresh_tokens VALUES ('0203e206f8485c30feec54efae37d2a6007e80e0a3c9159902e863001b4c5b89', '3b5a343a-daf7-401d-b3d2-8c99d4a5ba26', 1800779510345, NULL, '9ebb34d977a6c741129fed8a63a4a3db9538a14b64128e9503123801cf7e0bc1');
INSERT INTO public.auth_refresh_tokens VALUES ('412f79dab64ec9bb168d0ec792857413ef8a367fafad9f2c23f5771503f8be7c', '3b5a343a-daf7-401d-b3d2-8c99d4a5ba26', 1800779510322, 1798187510345, '9ebb34d977a6c741129fed8a63a4a3db9538a14b64128e9503123801cf7e0bc1');
INSERT INTO public.auth_refresh_tokens VALUES ('1a9d85bfd1329dd42ce04c08fff009b77638fe372b9ca65f5a57da2bcda2b2f0', '0c24212f-9eb3-44a0-8273-f5cc4586bc4c', 1800779510370, NULL, '26d4354bd4fe84d65ca0131b9d8187778c2d35761d1c9ee49cb7641a88201dd6');
INSERT INTO public.auth_refresh_tokens VALUES ('93034e71ef7ee73dcd349be266df5cd883c7c86182e23d51b151ab168596f424', '2f4c5e2c-12fd-4e20-9356-5b97e7688146', 1800780110558, NULL, '72d3d8e07408de9fe936d26b233c4941faa524a3c7a5f27e2214c0cf22d8b1e1');
INSERT INTO public.auth_refresh_tokens VALUES ('710c17be6d547c9695f617f13c42e55b2be96abf4dcf84c0f847a13c843fdb2d', '01c6dff9-3912-4247-a634-f79ebfd3510c', 1800780110610, NULL, 'c323923623012230a4da1fc54ee0f668a234f6d896f671a2dd48165703ef4131');
INSERT INTO public.auth_revision VALUES (1, 11);
INSERT INTO public.auth_revocations VALUES ('subject', 'e4e33604-679a-4359-85f4-adb4e38092cd', 1798187511, 1800779510198, 3);
INSERT INTO public.auth_revocations VALUES ('session', 'f6006da3-f3b2-4966-be3a-b4292f8216c7', 2147483647, 1798188410000, 4);
INSERT INTO public.auth_revocations VALUES ('session', '0c24212f-9eb3-44a0-8273-f5cc4586bc4c', 1, 1798188410000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'd8f62a66-aeb5-43a0-b004-1f6afc24cfe6', 1798187511, 1800779510382, 5);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798187511, 1800779510477, 7);
INSERT INTO public.auth_revocations VALUES ('subject', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 1798188111, 1800780110696, 10);
INSERT INTO public.auth_revocations VALUES ('subject', 'member:4e516fcf-11a9-4c92-b1c2-a88be138800d', 0, 1798188230718, 11);
INSERT INTO public.auth_sessions VALUES ('3b5a343a-daf7-401d-b3d2-8c99d4a5ba26', '7af1df3a-be8b-415a-bedf-0c3f8de0a1f8', 0, 1, 1798187510322, 1798187510345, 1800779510345, 1798188410000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('0c24212f-9eb3-44a0-8273-f5cc4586bc4c', 'd8f62a66-aeb5-43a0-b004-1f6afc24cfe6', 1, 0, 1798187510370, 1798187510370, 1800779510370, 1798188410000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('2f4c5e2c-12fd-4e20-9356-5b97e7688146', '6fedd215-6145-49b2-abd6-75913d45809f', 0, 0, 1798188110558, 1798188110558, 1800780110558, 1798189010000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_sessions VALUES ('01c6dff9-3912-4247-a634-f79ebfd3510c', '4e516fcf-11a9-4c92-b1c2-a88be138800d', 0, 0, 1798188110610, 1798188110610, 1800780110610, 1798189010000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'Jrxwi96Iby8_rmVywXPzDYjmpJMSSOJHqWMITjYYshM', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAgT8kQAyhwmBQICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEED+tZwjmZz1i2Gdu1muhhKsEgZBJ
wpnHMAjn6DEQfb/hIHjxihegP3UT4JdbU5dV4hCoH7vaiSDwnMbTduVpPks2ljW/
ngAfyjdCzM3dUj1wBl+/Xx9DheFi6WWikWPhpov6G/rURgmDFfRlEZdYWFUra0Yk
Lz/cH1zvSyOEf01n7zNTyVwFAguEEqsRxASub8fl9q6UrMjJLnNmVFp1bZWHzGA=
-----END ENCRYPTED PRIVATE KEY-----
', 1798187510051, 1798187510051, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'e3MR-ZvVKqqC-HsSAkfmuZBYuyqXU0jEJrzCK2GadEs', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAi6X+qBwSucnwICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEMX/LMD99GvL8SVvzMUpbl8EgZAs
L3mVVuINgNNfyJbEb474EIVZQopjE7Jq3m5zAmd6oN+HtMyRnc0IliVYGBmmyv0e
ybAlNWwCjCwXfN6F5ibibCHdFXSGr4NNaF1eMuIrQVKjHhzYyDfraFB6pGaBnXs8
nA6raoFb4YEWHgT1IvcWkxHDTdgRTK+1FrUQE10BssStgMou4lG+iVqTwZfUfAA=
-----END ENCRYPTED PRIVATE KEY-----
', 1798187510489, 1798188110489, 900000);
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
CREATE INDEX auth_sessions_account ON public.auth_sessions USING btree (account_id);
CREATE INDEX auth_sessions_expiry ON public.auth_sessions USING btree (expires_at);
