-- Written by format 5. Its keys and secrets are for this test alone.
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
INSERT INTO public.auth_accounts VALUES ('27ef2878-a453-4358-9f09-3fe6ef90f887', 'o''neil\ 😀', 'one@example.test', '$argon2id$v=19$m=19456,t=2,p=1$Nu/ocDLpTSNLGS6xz/wg6A$AqzN6NcjJ+biSY33QvNjjZPaJO3hcFeVPmaWWwdBIJE', '["ADMIN"]', '{"city":"Łódź"}', 0, 1798105684782, 1, '6f276e65696c5c20f09f988000a3335fd7315be89d2f1b', '6f6e65406578616d706c652e7465737400a3335fd7315be89d2f1b');
INSERT INTO public.auth_accounts VALUES ('15a42ce2-f451-4401-ad6e-6a1a0c665316', 'imported', NULL, '$2b$04$XNrbeK7STdd9SZSBFCqHLO0o96GUBTLLmT84BaK9IPDvMIQDNnl0e', '["USER"]', '{}', 0, 1798105684816, 0, '696d706f7274656400dd91a4843320838a75d0', '');
INSERT INTO public.auth_accounts VALUES ('6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96', 'disabled', NULL, '$argon2id$v=19$m=19456,t=2,p=1$RZUXMpr1VVP1td5cvYclMw$iKkOWEEmBycg5eKaPBaljV4t7WEsGIRyiQN3Kt4MryM', '["USER"]', '{}', 1, 1798105684882, 0, '64697361626c656400b3db9d83f1aec6b1f96d', '');
INSERT INTO public.auth_accounts VALUES ('0650970f-d72b-4138-b888-c6ac41f236ac', 'locked', NULL, '$argon2id$v=19$m=19456,t=2,p=1$3mUxB9J3+y1XNrZ5N3PBZQ$+pZbqy/9ARVLMeLyaxAAFM+QlVRez4UuEEZqy/ryjB0', '["USER"]', '{}', 0, 1798105685029, 0, '6c6f636b656400556244648e40f358ef8a', '');
INSERT INTO public.auth_accounts VALUES ('74a6abf1-d155-4005-845d-e8f6b4efd33b', 'demoted', NULL, '$argon2id$v=19$m=19456,t=2,p=1$euEfsyNVfsa7J4NsD3nDDQ$OvaUAn+zm908MeA1zUOTcA6nmlpUtj6lVN/xhJDc+As', '[]', '{}', 0, 1798105685569, 0, '64656d6f74656400e93951e24dd94010a632', '');
INSERT INTO public.auth_accounts VALUES ('9c818c9f-4a8a-408c-9e59-3e71b1048e3e', NULL, NULL, '', '["USER"]', '{}', 0, 1798106285932, 0, '', '');
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735b4e000000000000343113c12848', '27ef2878-a453-4358-9f09-3fe6ef90f887', 'auth.register', '{"id":"0001a2a7735b4e000000000000343113c12848","time":"2026-12-24T09:48:04.814Z","action":"auth.register","level":"info","outcome":"success","userId":"27ef2878-a453-4358-9f09-3fe6ef90f887","data":{"roles":["ADMIN"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735b6f000000000001343113c12848', '15a42ce2-f451-4401-ad6e-6a1a0c665316', 'auth.register', '{"id":"0001a2a7735b6f000000000001343113c12848","time":"2026-12-24T09:48:04.847Z","action":"auth.register","level":"info","outcome":"success","userId":"15a42ce2-f451-4401-ad6e-6a1a0c665316","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735b9c000000000002343113c12848', '6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96', 'auth.register', '{"id":"0001a2a7735b9c000000000002343113c12848","time":"2026-12-24T09:48:04.892Z","action":"auth.register","level":"info","outcome":"success","userId":"6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735ba8000000000003343113c12848', '6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96', 'auth.disable', '{"id":"0001a2a7735ba8000000000003343113c12848","time":"2026-12-24T09:48:04.904Z","action":"auth.disable","level":"info","outcome":"success","userId":"6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735c31000000000004343113c12848', '0650970f-d72b-4138-b888-c6ac41f236ac', 'auth.register', '{"id":"0001a2a7735c31000000000004343113c12848","time":"2026-12-24T09:48:05.041Z","action":"auth.register","level":"info","outcome":"success","userId":"0650970f-d72b-4138-b888-c6ac41f236ac","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735c64000000000005343113c12848', '0650970f-d72b-4138-b888-c6ac41f236ac', 'auth.login', '{"id":"0001a2a7735c64000000000005343113c12848","time":"2026-12-24T09:48:05.092Z","action":"auth.login","level":"warn","outcome":"denied","userId":"0650970f-d72b-4138-b888-c6ac41f236ac","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735c95000000000006343113c12848', '0650970f-d72b-4138-b888-c6ac41f236ac', 'auth.login', '{"id":"0001a2a7735c95000000000006343113c12848","time":"2026-12-24T09:48:05.141Z","action":"auth.login","level":"warn","outcome":"denied","userId":"0650970f-d72b-4138-b888-c6ac41f236ac","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735cce000000000007343113c12848', '0650970f-d72b-4138-b888-c6ac41f236ac', 'auth.login', '{"id":"0001a2a7735cce000000000007343113c12848","time":"2026-12-24T09:48:05.198Z","action":"auth.login","level":"warn","outcome":"denied","userId":"0650970f-d72b-4138-b888-c6ac41f236ac","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735d04000000000008343113c12848', '0650970f-d72b-4138-b888-c6ac41f236ac', 'auth.login', '{"id":"0001a2a7735d04000000000008343113c12848","time":"2026-12-24T09:48:05.252Z","action":"auth.login","level":"warn","outcome":"denied","userId":"0650970f-d72b-4138-b888-c6ac41f236ac","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735d3a000000000009343113c12848', '0650970f-d72b-4138-b888-c6ac41f236ac', 'auth.login', '{"id":"0001a2a7735d3a000000000009343113c12848","time":"2026-12-24T09:48:05.306Z","action":"auth.login","level":"warn","outcome":"denied","userId":"0650970f-d72b-4138-b888-c6ac41f236ac","address":"127.0.0.1","errorCode":"credentials_invalid"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735d9800000000000a343113c12848', '27ef2878-a453-4358-9f09-3fe6ef90f887', 'auth.login', '{"id":"0001a2a7735d9800000000000a343113c12848","time":"2026-12-24T09:48:05.400Z","action":"auth.login","level":"info","outcome":"success","userId":"27ef2878-a453-4358-9f09-3fe6ef90f887","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735dd300000000000b343113c12848', '27ef2878-a453-4358-9f09-3fe6ef90f887', 'auth.login', '{"id":"0001a2a7735dd300000000000b343113c12848","time":"2026-12-24T09:48:05.459Z","action":"auth.login","level":"info","outcome":"success","userId":"27ef2878-a453-4358-9f09-3fe6ef90f887","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735e1200000000000c343113c12848', '27ef2878-a453-4358-9f09-3fe6ef90f887', 'auth.logout', '{"id":"0001a2a7735e1200000000000c343113c12848","time":"2026-12-24T09:48:05.522Z","action":"auth.logout","level":"info","outcome":"success","userId":"27ef2878-a453-4358-9f09-3fe6ef90f887","address":"127.0.0.1","data":{"everywhere":false}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735e4d00000000000d343113c12848', '74a6abf1-d155-4005-845d-e8f6b4efd33b', 'auth.register', '{"id":"0001a2a7735e4d00000000000d343113c12848","time":"2026-12-24T09:48:05.581Z","action":"auth.register","level":"info","outcome":"success","userId":"74a6abf1-d155-4005-845d-e8f6b4efd33b","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735e8b00000000000e343113c12848', '74a6abf1-d155-4005-845d-e8f6b4efd33b', 'auth.login', '{"id":"0001a2a7735e8b00000000000e343113c12848","time":"2026-12-24T09:48:05.643Z","action":"auth.login","level":"info","outcome":"success","userId":"74a6abf1-d155-4005-845d-e8f6b4efd33b","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a7735e9c00000000000f343113c12848', '74a6abf1-d155-4005-845d-e8f6b4efd33b', 'auth.role_change', '{"id":"0001a2a7735e9c00000000000f343113c12848","time":"2026-12-24T09:48:05.660Z","action":"auth.role_change","level":"info","outcome":"success","userId":"74a6abf1-d155-4005-845d-e8f6b4efd33b","data":{"from":["USER"],"to":[]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a77c876f000000000010343113c12848', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', 'auth.register', '{"id":"0001a2a77c876f000000000010343113c12848","time":"2026-12-24T09:58:05.935Z","action":"auth.register","level":"info","outcome":"success","userId":"9c818c9f-4a8a-408c-9e59-3e71b1048e3e","address":"127.0.0.1","data":{"roles":["USER"]}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a77c8779000000000011343113c12848', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', 'auth.link', '{"id":"0001a2a77c8779000000000011343113c12848","time":"2026-12-24T09:58:05.945Z","action":"auth.link","level":"info","outcome":"success","userId":"9c818c9f-4a8a-408c-9e59-3e71b1048e3e","data":{"provider":"company"}}', 9007199254740991);
INSERT INTO public.auth_audit_events VALUES ('0001a2a77c87ae000000000012343113c12848', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', 'auth.login', '{"id":"0001a2a77c87ae000000000012343113c12848","time":"2026-12-24T09:58:05.998Z","action":"auth.login","level":"info","outcome":"success","userId":"9c818c9f-4a8a-408c-9e59-3e71b1048e3e","address":"127.0.0.1"}', 9007199254740991);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', 5, 1798106585055);
INSERT INTO public.auth_counters VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1', 5, 1798106585302);
INSERT INTO public.auth_counters VALUES ('password-reset #a3335fd7315be89d2f1bb259e59e54e47155fdaebd90a33ce762ad0a99dd39cc', 1, 1798107186020);
INSERT INTO public.auth_documents VALUES ('email-ownership', '#a3335fd7315be89d2f1bb259e59e54e47155fdaebd90a33ce762ad0a99dd39cc', '27ef2878-a453-4358-9f09-3fe6ef90f887', '{"email":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13"}');
INSERT INTO public.auth_documents VALUES ('oauth-client', 'crm', NULL, '{"secretHash":"$argon2id$v=19$m=19456,t=2,p=1$NDHZ9Syel9+Wz6/JLQPmXg$+NykH1PaAJtWgBfaKCv767S3ISS4eR4prrw7h+Fxl4o","grants":["client_credentials"],"scopes":["read"],"roles":[]}');
INSERT INTO public.auth_documents VALUES ('links-stamp', '#dfe22ab3e3b1452907d3d93f961211b82151d689fa9bec451b892c43e0eeb51c', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', '{"value":"7c7cd5c1-5128-4ada-b98b-692b51195ea0"}');
INSERT INTO public.auth_documents VALUES ('identity', '4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', '{"provider":"company","stamp":"7c7cd5c1-5128-4ada-b98b-692b51195ea0"}');
INSERT INTO public.auth_documents VALUES ('sign-in-stamp', '#dfe22ab3e3b1452907d3d93f961211b82151d689fa9bec451b892c43e0eeb51c', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', '{"value":"193a98ad-08b3-4ebe-9ae8-a0cc18ca178e"}');
INSERT INTO public.auth_documents VALUES ('recovery-stamp', '#a3335fd7315be89d2f1bb259e59e54e47155fdaebd90a33ce762ad0a99dd39cc', '27ef2878-a453-4358-9f09-3fe6ef90f887', '{"value":"11a8e44b-d667-4618-b7d5-aa5e50037ffe"}');
INSERT INTO public.auth_logins VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251', '27ef2878-a453-4358-9f09-3fe6ef90f887');
INSERT INTO public.auth_logins VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13', '27ef2878-a453-4358-9f09-3fe6ef90f887');
INSERT INTO public.auth_logins VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950', '15a42ce2-f451-4401-ad6e-6a1a0c665316');
INSERT INTO public.auth_logins VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e', '6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96');
INSERT INTO public.auth_logins VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41', '0650970f-d72b-4138-b888-c6ac41f236ac');
INSERT INTO public.auth_logins VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112', '74a6abf1-d155-4005-845d-e8f6b4efd33b');
INSERT INTO public.auth_migrations VALUES (1, 1798105684425);
INSERT INTO public.auth_migrations VALUES (2, 1798105684425);
INSERT INTO public.auth_migrations VALUES (3, 1798105684425);
INSERT INTO public.auth_migrations VALUES (4, 1798105684425);
INSERT INTO public.auth_migrations VALUES (5, 1798105684425);
INSERT INTO public.auth_one_time_tokens VALUES ('190f2c00d0cee32f0d8ae64e78ee48069876f19cd947b6f9a8bcf1897dc9b95b', 'password-reset', '27ef2878-a453-4358-9f09-3fe6ef90f887', '{"to":"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13","stamp":"11a8e44b-d667-4618-b7d5-aa5e50037ffe"}', 1798108086030);
INSERT INTO public.auth_refresh_tokens VALUES ('87625d89c4f140afd73e07b3ab7e51d0d87b033c53543d7ea7c1569d1689f837', '5b6a82c1-3570-416f-bca0-34be816d2c24', 1800697685390, 1798105685473);
INSERT INTO public.auth_refresh_tokens VALUES ('ee9eb197e7e4b1e9cd9b8343ae5139431b582246caa1d5ae89e295d991f0c4e4', '5b6a82c1-3570-416f-bca0-34be816d2c24', 1800697685473, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('a9dfa7faed05b7ab9d4dd9a57ce09a02093b777f5988ecb435095fe3503859dd', 'cd97b763-3735-460a-ba2d-ca69cf4c070e', 1800697685633, NULL);
INSERT INTO public.auth_refresh_tokens VALUES ('bada390ee231ed62e42cb4ea0a3033c55344684f99384a460189479f89e0c8b4', 'f56ee298-ac80-4c89-9a92-0f24a0b233f1', 1800698285974, NULL);
INSERT INTO public.auth_revision VALUES (1, 9);
INSERT INTO public.auth_revocations VALUES ('subject', '6b9b7ba6-f3ba-4b35-bcb8-0eaa1931cc96', 1798105685, 1800697684923, 3);
INSERT INTO public.auth_revocations VALUES ('session', '84dbd491-bac5-48e6-8be6-ecdc18248c4d', 2147483647, 1798106585000, 4);
INSERT INTO public.auth_revocations VALUES ('session', 'cd97b763-3735-460a-ba2d-ca69cf4c070e', 1, 1798106585000, 5);
INSERT INTO public.auth_revocations VALUES ('subject', '74a6abf1-d155-4005-845d-e8f6b4efd33b', 1798105686, 1800697685675, 6);
INSERT INTO public.auth_revocations VALUES ('subject', 'client:removed', 1798105686, 1800697685857, 8);
INSERT INTO public.auth_sessions VALUES ('5b6a82c1-3570-416f-bca0-34be816d2c24', '27ef2878-a453-4358-9f09-3fe6ef90f887', 0, 1, 1798105685390, 1798105685473, 1800697685473, 1798106585000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('cd97b763-3735-460a-ba2d-ca69cf4c070e', '74a6abf1-d155-4005-845d-e8f6b4efd33b', 1, 0, 1798105685633, 1798105685633, 1800697685633, 1798106585000, '{"address":"127.0.0.1","amr":["pwd"]}');
INSERT INTO public.auth_sessions VALUES ('f56ee298-ac80-4c89-9a92-0f24a0b233f1', '9c818c9f-4a8a-408c-9e59-3e71b1048e3e', 0, 0, 1798106285974, 1798106285974, 1800698285974, 1798107185000, '{"address":"127.0.0.1","amr":["fed"]}');
INSERT INTO public.auth_signing_keys VALUES (1, 'hwP_IMHkiLCK7_5eyz7rh3wo2i2PbptrImjc_YD8-eQ', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAjR8WJEDlPUbAICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEBp2OEPmk+y9wvGL4jR5Y2EEgZDX
2l4DLxuDvS72ZeVnsfbH1a3dwb02RbDROkHNMLd6r7CmG7vnl3Fbv212YxRUT+ks
S7inVAlmrAccDP/2aZ3T7I6GBOUkqK50ikCdajqHMNntn1Q83MrqJ4rNE4NWKadq
sGTgeGZ7byQppVFd6WtypOIXS+coyEIikFgOcCWq1CS3cWK6lHRD5ZKFQ0e3Zro=
-----END ENCRYPTED PRIVATE KEY-----
', 1798105684634, 1798105684634, 900000);
INSERT INTO public.auth_signing_keys VALUES (2, 'FK_3iJh4S5sdTUkgfjiVmnB0Yet8BKsLSHINRYs5A10', 'ES256', '-----BEGIN ENCRYPTED PRIVATE KEY-----
MIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiDb9LW1lr6LQICCAAw
DAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEL3Pkhi6SS8guVpAi2zIuhsEgZDc
kMXphDRH3aP1jKxUHqM2HcGSxAqmYaqJp4ATYNPDXGGscpdubxzj2SPpaPHxPPsQ
7oPdgUO3u4S+tNfnLaJ1DMM3V7C+zCQ2d73+n6gzNC74zVL5qvFNtqAatHzHKuwL
nP3fLNgokSVfsMXiM1ZvE543Nu6NUYOG03afMk5i2qYEGD2XmnRBvYnW/67LFtg=
-----END ENCRYPTED PRIVATE KEY-----
', 1798105685865, 1798106285865, 900000);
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
CREATE INDEX auth_accounts_age ON public.auth_accounts USING btree (created_at, id);
CREATE INDEX auth_accounts_email ON public.auth_accounts USING btree (email_key);
CREATE INDEX auth_accounts_username ON public.auth_accounts USING btree (username_key);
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
