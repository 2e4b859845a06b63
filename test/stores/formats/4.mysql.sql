-- Written by format 4. Its keys and secrets are for this test alone.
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
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_accounts` VALUES ('9fa243c4-3868-4dd1-be1b-272be22b997c',NULL,NULL,'','[\"USER\"]','{}',0,1798007916980,0);
INSERT INTO `auth_accounts` VALUES ('a24ce69d-f589-4ab7-9e95-1ad4199725b1','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$LmNzwokYV4BADmFFhFlVCQ$72FEqg1r6TI651drQZOUeOUi8xFzhwixrSFAK3cPKMA','[]','{}',0,1798007316612,0);
INSERT INTO `auth_accounts` VALUES ('a7cf3111-b9b3-428a-971d-ba5520f4d6e7','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$bXrMSiJP+JqKrHzt4fEohw$X0VbLIHJ+aWAxPAjFgdzAh21oXQqnfXCdukoa4lraeQ','[\"USER\"]','{}',0,1798007316127,0);
INSERT INTO `auth_accounts` VALUES ('adbde9f6-cc46-4d51-9cd5-6777b90834b5','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$O1DuPz9JaNSky3Rb6gZlBg$sx5+fn/TSQG9tWW6DVmpgz7t4C7EuolM6EtqrRXefaU','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798007315979,1);
INSERT INTO `auth_accounts` VALUES ('ccd6af1d-6462-4c41-81c3-0fba1204e2e8','imported',NULL,'$2b$04$pg5Cwr23ZB3CyaSZ0IoAc.msPkYWdQt9CrUiXglMPnXMGbuElGZ6S','[\"USER\"]','{}',0,1798007315994,0);
INSERT INTO `auth_accounts` VALUES ('ee26b8d6-86cd-4d5e-a155-7f492c295f00','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$jSXbIrYXvwYrkV6Z8Rd4mg$Dw3qAQ1BZwLBonybuxqksp9qwDhmE7SUkJautWuNrAU','[\"USER\"]','{}',1,1798007316033,0);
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
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965e170000000000009da080e2bc2a','adbde9f6-cc46-4d51-9cd5-6777b90834b5','auth.register','{\"id\":\"0001a2a1965e170000000000009da080e2bc2a\",\"time\":\"2026-12-23T06:28:35.991Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"adbde9f6-cc46-4d51-9cd5-6777b90834b5\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965e290000000000019da080e2bc2a','ccd6af1d-6462-4c41-81c3-0fba1204e2e8','auth.register','{\"id\":\"0001a2a1965e290000000000019da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.009Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"ccd6af1d-6462-4c41-81c3-0fba1204e2e8\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965e460000000000029da080e2bc2a','ee26b8d6-86cd-4d5e-a155-7f492c295f00','auth.register','{\"id\":\"0001a2a1965e460000000000029da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.038Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"ee26b8d6-86cd-4d5e-a155-7f492c295f00\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965e510000000000039da080e2bc2a','ee26b8d6-86cd-4d5e-a155-7f492c295f00','auth.disable','{\"id\":\"0001a2a1965e510000000000039da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.049Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"ee26b8d6-86cd-4d5e-a155-7f492c295f00\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965ea60000000000049da080e2bc2a','a7cf3111-b9b3-428a-971d-ba5520f4d6e7','auth.register','{\"id\":\"0001a2a1965ea60000000000049da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.134Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a7cf3111-b9b3-428a-971d-ba5520f4d6e7\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965eca0000000000059da080e2bc2a','a7cf3111-b9b3-428a-971d-ba5520f4d6e7','auth.login','{\"id\":\"0001a2a1965eca0000000000059da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.170Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a7cf3111-b9b3-428a-971d-ba5520f4d6e7\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965eef0000000000069da080e2bc2a','a7cf3111-b9b3-428a-971d-ba5520f4d6e7','auth.login','{\"id\":\"0001a2a1965eef0000000000069da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.207Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a7cf3111-b9b3-428a-971d-ba5520f4d6e7\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965f140000000000079da080e2bc2a','a7cf3111-b9b3-428a-971d-ba5520f4d6e7','auth.login','{\"id\":\"0001a2a1965f140000000000079da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.244Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a7cf3111-b9b3-428a-971d-ba5520f4d6e7\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965f360000000000089da080e2bc2a','a7cf3111-b9b3-428a-971d-ba5520f4d6e7','auth.login','{\"id\":\"0001a2a1965f360000000000089da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.278Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a7cf3111-b9b3-428a-971d-ba5520f4d6e7\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965f790000000000099da080e2bc2a','a7cf3111-b9b3-428a-971d-ba5520f4d6e7','auth.login','{\"id\":\"0001a2a1965f790000000000099da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.345Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a7cf3111-b9b3-428a-971d-ba5520f4d6e7\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a1965fbf00000000000a9da080e2bc2a','adbde9f6-cc46-4d51-9cd5-6777b90834b5','auth.login','{\"id\":\"0001a2a1965fbf00000000000a9da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.415Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"adbde9f6-cc46-4d51-9cd5-6777b90834b5\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a196601e00000000000b9da080e2bc2a','adbde9f6-cc46-4d51-9cd5-6777b90834b5','auth.login','{\"id\":\"0001a2a196601e00000000000b9da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.510Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"adbde9f6-cc46-4d51-9cd5-6777b90834b5\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a196605d00000000000c9da080e2bc2a','adbde9f6-cc46-4d51-9cd5-6777b90834b5','auth.logout','{\"id\":\"0001a2a196605d00000000000c9da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.573Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"adbde9f6-cc46-4d51-9cd5-6777b90834b5\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a196609000000000000d9da080e2bc2a','a24ce69d-f589-4ab7-9e95-1ad4199725b1','auth.register','{\"id\":\"0001a2a196609000000000000d9da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.624Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a24ce69d-f589-4ab7-9e95-1ad4199725b1\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a19660d300000000000e9da080e2bc2a','a24ce69d-f589-4ab7-9e95-1ad4199725b1','auth.login','{\"id\":\"0001a2a19660d300000000000e9da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.691Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a24ce69d-f589-4ab7-9e95-1ad4199725b1\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a19660dc00000000000f9da080e2bc2a','a24ce69d-f589-4ab7-9e95-1ad4199725b1','auth.role_change','{\"id\":\"0001a2a19660dc00000000000f9da080e2bc2a\",\"time\":\"2026-12-23T06:28:36.700Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a24ce69d-f589-4ab7-9e95-1ad4199725b1\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a19f89b90000000000109da080e2bc2a','9fa243c4-3868-4dd1-be1b-272be22b997c','auth.register','{\"id\":\"0001a2a19f89b90000000000109da080e2bc2a\",\"time\":\"2026-12-23T06:38:36.985Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"9fa243c4-3868-4dd1-be1b-272be22b997c\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a19f89bf0000000000119da080e2bc2a','9fa243c4-3868-4dd1-be1b-272be22b997c','auth.link','{\"id\":\"0001a2a19f89bf0000000000119da080e2bc2a\",\"time\":\"2026-12-23T06:38:36.991Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"9fa243c4-3868-4dd1-be1b-272be22b997c\",\"data\":{\"provider\":\"company\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a19f89d10000000000129da080e2bc2a','9fa243c4-3868-4dd1-be1b-272be22b997c','auth.login','{\"id\":\"0001a2a19f89d10000000000129da080e2bc2a\",\"time\":\"2026-12-23T06:38:37.009Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"9fa243c4-3868-4dd1-be1b-272be22b997c\",\"address\":\"127.0.0.1\"}',9007199254740991);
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
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798008216144);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798008216330);
INSERT INTO `auth_counters` VALUES ('password-reset #1f094d7ad1f5274c8299c3586a9390e85c52f096e21bd29b558f38ec8e21bb49',1,1798008817019);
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
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','9fa243c4-3868-4dd1-be1b-272be22b997c','{\"provider\":\"company\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$GEbIKfXTNtt6XvQ6zUyCZw$e4sNMH6QtWWsTrtdkDxBRvhhEGveaBpFz4YGRz3urkk\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','a24ce69d-f589-4ab7-9e95-1ad4199725b1');
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','a7cf3111-b9b3-428a-971d-ba5520f4d6e7');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','adbde9f6-cc46-4d51-9cd5-6777b90834b5');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','adbde9f6-cc46-4d51-9cd5-6777b90834b5');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','ccd6af1d-6462-4c41-81c3-0fba1204e2e8');
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','ee26b8d6-86cd-4d5e-a155-7f492c295f00');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798007315535);
INSERT INTO `auth_migrations` VALUES (2,1798007315535);
INSERT INTO `auth_migrations` VALUES (3,1798007315535);
INSERT INTO `auth_migrations` VALUES (4,1798007315535);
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
INSERT INTO `auth_one_time_tokens` VALUES ('92428ab2f6c693b08dadc2f3ff3ae6c10c20f339260ab20a814cc99b019ee122','password-reset','adbde9f6-cc46-4d51-9cd5-6777b90834b5','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}',1798009717025);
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
INSERT INTO `auth_refresh_tokens` VALUES ('6bb1a1edf11bff4baff1f487c9ae358fdbefb6051c11f9d340fedab785bc6d20','84859104-bf4d-4bb8-a260-dfd29a380710',1800599917003,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('7a4bc72cace69a8c85d9b6951a80464b9a38f6ae431edf367e7b08a898016e28','27d1ad71-6c4a-4948-ac01-ee805e5aed11',1800599316536,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('bf826a4c638a3d2ecc47e3a43707ad8c4ae85cb7088cdfb0c1dc9efeae904350','27d1ad71-6c4a-4948-ac01-ee805e5aed11',1800599316404,1798007316536);
INSERT INTO `auth_refresh_tokens` VALUES ('c52586dc3c5f150f20f37b5752d6a371b87dc5cb207864eeaa228fabd1449eb0','f7e9b359-4067-47d1-8231-29996d78fe27',1800599316685,NULL);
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
INSERT INTO `auth_revocations` VALUES ('session','17c3c881-19d6-4f11-ab5f-4a2dd4a067e2',2147483647,1798008216000,4);
INSERT INTO `auth_revocations` VALUES ('session','f7e9b359-4067-47d1-8231-29996d78fe27',1,1798008216000,5);
INSERT INTO `auth_revocations` VALUES ('subject','a24ce69d-f589-4ab7-9e95-1ad4199725b1',1798007317,1800599316712,6);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798007317,1800599316915,8);
INSERT INTO `auth_revocations` VALUES ('subject','ee26b8d6-86cd-4d5e-a155-7f492c295f00',1798007317,1800599316057,3);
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
INSERT INTO `auth_sessions` VALUES ('27d1ad71-6c4a-4948-ac01-ee805e5aed11','adbde9f6-cc46-4d51-9cd5-6777b90834b5',0,1,1798007316404,1798007316536,1800599316536,1798008216000,'{\"address\":\"127.0.0.1\"}');
INSERT INTO `auth_sessions` VALUES ('84859104-bf4d-4bb8-a260-dfd29a380710','9fa243c4-3868-4dd1-be1b-272be22b997c',0,0,1798007917003,1798007917003,1800599917003,1798008817000,'{\"address\":\"127.0.0.1\"}');
INSERT INTO `auth_sessions` VALUES ('f7e9b359-4067-47d1-8231-29996d78fe27','a24ce69d-f589-4ab7-9e95-1ad4199725b1',1,0,1798007316685,1798007316685,1800599316685,1798008216000,'{\"address\":\"127.0.0.1\"}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'ppvQ53aN7A6gAEAZbC6paWWJK6ArGkwvgRz6on41KVA','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhD2ZZ25NyBTAICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEF10xSo0I0qtX9xtP4ZmJkAEgZB+\nozN9KU+kfJROglOfPfMFieq1V1nUCa3T4ksgDrx35KtvDlUlOnx5elOqI6BVj2RV\ntp62r/uePL91YGVVI0kVNgiCBtzvXm53zLDrls8TKMHCMI9hdxWefPNQNK5rC83a\nMM9WEflZMyzvEglcZqmf3KIDFrbljk2zYOukPrTwlDSCCEtp3XWrl1KlQmz1NXI=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798007315797,1798007315797,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'iLRbVonRvSltgjlFpJr3B9MxKj6xlS7e0BLCk-IU-Z8','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhezOlAkVG9xwICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEFl/UCOND8VIarJhuVhX3nAEgZCe\nEqW7W5qP2V/D+rDxebpvBD74Yy5jqRqBIFvwOJon4yBgp+ma+JZD1Lbd2S4WowH3\n90mD1bEohmnhEEL2axyJJj7adj4Owisbw46ftecm5lhgX6Bu9mWdqZyKTUxsXUzm\nZJEOedIixyenJfJpyEzMXwld6bE0qCCDOSB/ODnuQ8oitcgQUF1hniupAT2PH08=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798007316930,1798007916930,900000);
