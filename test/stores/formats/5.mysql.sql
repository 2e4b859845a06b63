-- Written by format 5. Its keys and secrets are for this test alone.
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_accounts` (
  `id` varchar(255) NOT NULL,
  `username` longtext DEFAULT NULL,
  `email` longtext DEFAULT NULL,
  `password_hash` longtext NOT NULL,
  `roles` longtext NOT NULL,
  `profile` longtext NOT NULL,
  `disabled` int(11) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `email_verified` int(11) NOT NULL DEFAULT 0,
  `username_key` varchar(190) DEFAULT NULL,
  `email_key` varchar(190) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_accounts_username` (`username_key`),
  KEY `auth_accounts_email` (`email_key`),
  KEY `auth_accounts_age` (`created_at`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_accounts` VALUES ('2e7375db-ebac-4390-be50-061aa963acbf','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$w6XQgStVZs3ayoCaLxD/cw$I5KLCVnzRDDK+wxiweQKFvNYptJkmrqzdiVGCHxZ6CQ','[\"USER\"]','{}',1,1798105689587,0,'64697361626c65640063beb2be855bf8c5cb7d','');
INSERT INTO `auth_accounts` VALUES ('524d83e5-c235-4b1d-bfc9-775c826cbf43','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$AUhfFJ2tJwffEvVlPwOCLg$TvW6e4TKlZnaiYZgx/NPs+Cy/DZD1XdyT+1suoYUk4g','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798105689510,1,'6f276e65696c5c20f09f9880004a6dac439957d7a74130','6f6e65406578616d706c652e74657374004a6dac439957d7a74130');
INSERT INTO `auth_accounts` VALUES ('5e23b2b7-7f76-4cd7-869a-85d53b0fefda','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$qpi4e3HrwOAohtdWwRbCxA$Jj5BBcdA5J4ivqgzt4/Y4/nb+SOP1XDUhTSA0fOhLzw','[]','{}',0,1798105690229,0,'64656d6f74656400f5bb81066fa13f4568aa','');
INSERT INTO `auth_accounts` VALUES ('73af5209-f22f-4691-8b84-d820ee23984d','imported',NULL,'$2b$04$AhlcRE.h4FOcJ2WN/w0f.OBd4zW9d/K6qMmFSMkBM2AJ2r0EtGTUq','[\"USER\"]','{}',0,1798105689541,0,'696d706f72746564005b2120997a6505420494','');
INSERT INTO `auth_accounts` VALUES ('76d7542f-6c86-411c-a9b7-a9d0d4b6493d',NULL,NULL,'','[\"USER\"]','{}',0,1798106290617,0,'','');
INSERT INTO `auth_accounts` VALUES ('ca702eec-cf87-4882-8852-e46111885d46','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$AiFHDNX/qDlQhjMHnj4KVQ$2JdRPz9zIJ5yblMhVMZDDPxpJo40zdlQN57JcFHvmuQ','[\"USER\"]','{}',0,1798105689717,0,'6c6f636b65640009fb953be9fd2d21b485','');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_audit_events` (
  `id` varchar(64) NOT NULL,
  `user_id` varchar(255) DEFAULT NULL,
  `action` varchar(255) NOT NULL,
  `details` longtext NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_audit_events_user` (`user_id`,`id`),
  KEY `auth_audit_events_action` (`action`,`id`),
  KEY `auth_audit_events_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736dc2000000000000598c8f138689','524d83e5-c235-4b1d-bfc9-775c826cbf43','auth.register','{\"id\":\"0001a2a7736dc2000000000000598c8f138689\",\"time\":\"2026-12-24T09:48:09.538Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"524d83e5-c235-4b1d-bfc9-775c826cbf43\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736dd2000000000001598c8f138689','73af5209-f22f-4691-8b84-d820ee23984d','auth.register','{\"id\":\"0001a2a7736dd2000000000001598c8f138689\",\"time\":\"2026-12-24T09:48:09.554Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"73af5209-f22f-4691-8b84-d820ee23984d\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736dfb000000000002598c8f138689','2e7375db-ebac-4390-be50-061aa963acbf','auth.register','{\"id\":\"0001a2a7736dfb000000000002598c8f138689\",\"time\":\"2026-12-24T09:48:09.595Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"2e7375db-ebac-4390-be50-061aa963acbf\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736e08000000000003598c8f138689','2e7375db-ebac-4390-be50-061aa963acbf','auth.disable','{\"id\":\"0001a2a7736e08000000000003598c8f138689\",\"time\":\"2026-12-24T09:48:09.608Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"2e7375db-ebac-4390-be50-061aa963acbf\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736e86000000000004598c8f138689','ca702eec-cf87-4882-8852-e46111885d46','auth.register','{\"id\":\"0001a2a7736e86000000000004598c8f138689\",\"time\":\"2026-12-24T09:48:09.734Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"ca702eec-cf87-4882-8852-e46111885d46\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736ed3000000000005598c8f138689','ca702eec-cf87-4882-8852-e46111885d46','auth.login','{\"id\":\"0001a2a7736ed3000000000005598c8f138689\",\"time\":\"2026-12-24T09:48:09.811Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"ca702eec-cf87-4882-8852-e46111885d46\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736f16000000000006598c8f138689','ca702eec-cf87-4882-8852-e46111885d46','auth.login','{\"id\":\"0001a2a7736f16000000000006598c8f138689\",\"time\":\"2026-12-24T09:48:09.878Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"ca702eec-cf87-4882-8852-e46111885d46\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736f3f000000000007598c8f138689','ca702eec-cf87-4882-8852-e46111885d46','auth.login','{\"id\":\"0001a2a7736f3f000000000007598c8f138689\",\"time\":\"2026-12-24T09:48:09.919Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"ca702eec-cf87-4882-8852-e46111885d46\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736f6e000000000008598c8f138689','ca702eec-cf87-4882-8852-e46111885d46','auth.login','{\"id\":\"0001a2a7736f6e000000000008598c8f138689\",\"time\":\"2026-12-24T09:48:09.966Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"ca702eec-cf87-4882-8852-e46111885d46\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7736fc7000000000009598c8f138689','ca702eec-cf87-4882-8852-e46111885d46','auth.login','{\"id\":\"0001a2a7736fc7000000000009598c8f138689\",\"time\":\"2026-12-24T09:48:10.055Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"ca702eec-cf87-4882-8852-e46111885d46\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a773700c00000000000a598c8f138689','524d83e5-c235-4b1d-bfc9-775c826cbf43','auth.login','{\"id\":\"0001a2a773700c00000000000a598c8f138689\",\"time\":\"2026-12-24T09:48:10.124Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"524d83e5-c235-4b1d-bfc9-775c826cbf43\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a773703a00000000000b598c8f138689','524d83e5-c235-4b1d-bfc9-775c826cbf43','auth.login','{\"id\":\"0001a2a773703a00000000000b598c8f138689\",\"time\":\"2026-12-24T09:48:10.170Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"524d83e5-c235-4b1d-bfc9-775c826cbf43\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a773705800000000000c598c8f138689','524d83e5-c235-4b1d-bfc9-775c826cbf43','auth.logout','{\"id\":\"0001a2a773705800000000000c598c8f138689\",\"time\":\"2026-12-24T09:48:10.200Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"524d83e5-c235-4b1d-bfc9-775c826cbf43\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a773707d00000000000d598c8f138689','5e23b2b7-7f76-4cd7-869a-85d53b0fefda','auth.register','{\"id\":\"0001a2a773707d00000000000d598c8f138689\",\"time\":\"2026-12-24T09:48:10.237Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5e23b2b7-7f76-4cd7-869a-85d53b0fefda\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a77370bc00000000000e598c8f138689','5e23b2b7-7f76-4cd7-869a-85d53b0fefda','auth.login','{\"id\":\"0001a2a77370bc00000000000e598c8f138689\",\"time\":\"2026-12-24T09:48:10.300Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5e23b2b7-7f76-4cd7-869a-85d53b0fefda\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a77370d600000000000f598c8f138689','5e23b2b7-7f76-4cd7-869a-85d53b0fefda','auth.role_change','{\"id\":\"0001a2a77370d600000000000f598c8f138689\",\"time\":\"2026-12-24T09:48:10.326Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5e23b2b7-7f76-4cd7-869a-85d53b0fefda\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a77c99bc000000000010598c8f138689','76d7542f-6c86-411c-a9b7-a9d0d4b6493d','auth.register','{\"id\":\"0001a2a77c99bc000000000010598c8f138689\",\"time\":\"2026-12-24T09:58:10.620Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"76d7542f-6c86-411c-a9b7-a9d0d4b6493d\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a77c99cd000000000011598c8f138689','76d7542f-6c86-411c-a9b7-a9d0d4b6493d','auth.link','{\"id\":\"0001a2a77c99cd000000000011598c8f138689\",\"time\":\"2026-12-24T09:58:10.637Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"76d7542f-6c86-411c-a9b7-a9d0d4b6493d\",\"data\":{\"provider\":\"company\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a77c99ed000000000012598c8f138689','76d7542f-6c86-411c-a9b7-a9d0d4b6493d','auth.login','{\"id\":\"0001a2a77c99ed000000000012598c8f138689\",\"time\":\"2026-12-24T09:58:10.669Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"76d7542f-6c86-411c-a9b7-a9d0d4b6493d\",\"address\":\"127.0.0.1\"}',9007199254740991);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_counters` (
  `name` varchar(128) NOT NULL,
  `events` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`name`),
  KEY `auth_counters_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798106589764);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798106590047);
INSERT INTO `auth_counters` VALUES ('password-reset #4a6dac439957d7a741303eb323adbdc1c058988af59c20b575505560bfffa50e',1,1798107190679);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_documents` (
  `kind` varchar(32) NOT NULL,
  `name` varchar(255) NOT NULL,
  `account_id` varchar(255) DEFAULT NULL,
  `details` longtext NOT NULL,
  PRIMARY KEY (`kind`,`name`),
  KEY `auth_documents_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_documents` VALUES ('email-ownership','#4a6dac439957d7a741303eb323adbdc1c058988af59c20b575505560bfffa50e','524d83e5-c235-4b1d-bfc9-775c826cbf43','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','76d7542f-6c86-411c-a9b7-a9d0d4b6493d','{\"provider\":\"company\",\"stamp\":\"c34785b4-76a3-4669-ac25-0a693ae67449\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#673f374c725be902e8dc78b19323801dbab4012e1f45561257baf6f26459908d','76d7542f-6c86-411c-a9b7-a9d0d4b6493d','{\"value\":\"c34785b4-76a3-4669-ac25-0a693ae67449\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$pucOJNsmuUXDeOXLvltQpA$09BO5dceSmY+pXReK7+LveXW5gu8+uaY9fp8lsm23mY\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#4a6dac439957d7a741303eb323adbdc1c058988af59c20b575505560bfffa50e','524d83e5-c235-4b1d-bfc9-775c826cbf43','{\"value\":\"847edd59-54f1-44ed-9985-15817a280507\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#673f374c725be902e8dc78b19323801dbab4012e1f45561257baf6f26459908d','76d7542f-6c86-411c-a9b7-a9d0d4b6493d','{\"value\":\"b4e400d8-a894-42f7-9aa9-b184ce9a6bf3\"}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','2e7375db-ebac-4390-be50-061aa963acbf');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','524d83e5-c235-4b1d-bfc9-775c826cbf43');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','524d83e5-c235-4b1d-bfc9-775c826cbf43');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','5e23b2b7-7f76-4cd7-869a-85d53b0fefda');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','73af5209-f22f-4691-8b84-d820ee23984d');
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','ca702eec-cf87-4882-8852-e46111885d46');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798105689036);
INSERT INTO `auth_migrations` VALUES (2,1798105689036);
INSERT INTO `auth_migrations` VALUES (3,1798105689036);
INSERT INTO `auth_migrations` VALUES (4,1798105689036);
INSERT INTO `auth_migrations` VALUES (5,1798105689036);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_one_time_tokens` (
  `hash` varchar(64) NOT NULL,
  `purpose` varchar(32) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  `details` longtext NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_one_time_tokens_account` (`account_id`),
  KEY `auth_one_time_tokens_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_one_time_tokens` VALUES ('793d4baaba9a903f18dc2da9dbf5af44f6573edf2021c6e353f495034876154c','password-reset','524d83e5-c235-4b1d-bfc9-775c826cbf43','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"847edd59-54f1-44ed-9985-15817a280507\"}',1798108090686);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_refresh_tokens` (
  `hash` varchar(64) NOT NULL,
  `session_id` varchar(64) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_refresh_tokens_session` (`session_id`),
  KEY `auth_refresh_tokens_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_refresh_tokens` VALUES ('03f491ee035a592af8a233dc8602a11c6ceae705c3e931c1ceab2e75a8216a66','57e46ef4-e30e-4a7c-9060-19b42a45f418',1800697690118,1798105690177);
INSERT INTO `auth_refresh_tokens` VALUES ('35b4c90a0c6f940aa4348317cbc2663f32456dd58e9988f2e4e470b242f9d56d','57e46ef4-e30e-4a7c-9060-19b42a45f418',1800697690177,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('44dabfa3e6ddad71b4308fc7374b4187bc97b91118d44a50761fbd825d004965','9206a80d-ee49-4c32-9bec-3de73ad0f313',1800698290661,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('d81411d101d37197e59ec449a133841bd0af51d55ab3d34e02c67b5247cc57d4','fb1cc2a8-36e6-4241-9d8f-4ac30d3a585d',1800697690289,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_revision` (
  `id` int(11) NOT NULL,
  `revision` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_revision` VALUES (1,9);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_revocations` (
  `kind` varchar(16) NOT NULL,
  `target` varchar(255) NOT NULL,
  `below` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `revision` bigint(20) NOT NULL DEFAULT 1,
  PRIMARY KEY (`kind`,`target`),
  KEY `auth_revocations_revision` (`revision`),
  KEY `auth_revocations_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_revocations` VALUES ('session','f06d8390-7880-48a7-ab57-159971895a12',2147483647,1798106590000,4);
INSERT INTO `auth_revocations` VALUES ('session','fb1cc2a8-36e6-4241-9d8f-4ac30d3a585d',1,1798106590000,5);
INSERT INTO `auth_revocations` VALUES ('subject','2e7375db-ebac-4390-be50-061aa963acbf',1798105690,1800697689627,3);
INSERT INTO `auth_revocations` VALUES ('subject','5e23b2b7-7f76-4cd7-869a-85d53b0fefda',1798105691,1800697690360,6);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798105691,1800697690550,8);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_sessions` (
  `id` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  `generation` int(11) NOT NULL,
  `refresh_count` int(11) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `refreshed_at` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `access_expires_at` bigint(20) NOT NULL,
  `details` longtext DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_sessions_account` (`account_id`),
  KEY `auth_sessions_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_sessions` VALUES ('57e46ef4-e30e-4a7c-9060-19b42a45f418','524d83e5-c235-4b1d-bfc9-775c826cbf43',0,1,1798105690118,1798105690177,1800697690177,1798106590000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('9206a80d-ee49-4c32-9bec-3de73ad0f313','76d7542f-6c86-411c-a9b7-a9d0d4b6493d',0,0,1798106290661,1798106290661,1800698290661,1798107190000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
INSERT INTO `auth_sessions` VALUES ('fb1cc2a8-36e6-4241-9d8f-4ac30d3a585d','5e23b2b7-7f76-4cd7-869a-85d53b0fefda',1,0,1798105690289,1798105690289,1800697690289,1798106590000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_signing_keys` (
  `serial` int(11) NOT NULL,
  `kid` varchar(64) NOT NULL,
  `algorithm` varchar(16) NOT NULL,
  `private_key` longtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `signs_from` bigint(20) NOT NULL DEFAULT 0,
  `token_lifetime` bigint(20) NOT NULL DEFAULT 0,
  PRIMARY KEY (`serial`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_signing_keys` VALUES (1,'xF-CHNMEOM6FHBVLv6q6cVG62ID_CDtqVrfJXOvEDyo','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhRqIMKrUH9sQICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEFiiRoTw1SfjfZ92OZUAiMMEgZC0\ngGQqWW7VnKib2aacrZ639mnc+4vc6Gs2FgKWGns6uf6NT+NL8YBhTsIfCriwEGoD\ntU9QLZmNXePlBpR5sZDu44E7yxc6EEK683PL1OaqIp4/RbRVqYGyz8Q8afE35n3t\nk+f4hjiWv92oNfwSU2iobxsvEcvnzkMJpkMr7tgfuN7GpjL4x8m3zpJMuGAuN2I=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798105689368,1798105689368,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'9sQuJ4R5pEt5f72rUdVCeQWhO9CK2IuCWGGUNywjASo','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAii5rIfclDDMwICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEANBPEwadGVVnbiEwDRZncAEgZAi\nFZ3NIBeg5vCaxNpwf9oQpgyqO96IOGFUIH3MDQIlVKLlsrQ+k8XSwdjqVkCMhTds\n2Qryp2mlvGD9RElxUhUOD2wf4NiGPWGTSY5HGP2xWEFXftL7rF76uleTJjNDHPRC\nEF1d+LP16RDwAiowPWMMVAYQqtKb5HLeYaZXIpv8BQDlS3DvMtYMfIuNW60/z+o=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798105690567,1798106290567,900000);
