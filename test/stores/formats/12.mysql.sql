-- Written by format 12. Its keys and secrets are for this test alone.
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
INSERT INTO `auth_accounts` VALUES ('08313bad-a408-4748-a71b-4f9367015bff','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798228095738,1,'6f276e65696c5c20f09f988000400fa0f6f9e093e57a3d','6f6e65406578616d706c652e7465737400400fa0f6f9e093e57a3d');
INSERT INTO `auth_accounts` VALUES ('2bdcc5f9-75a0-4349-8019-c51b06f77e43','imported',NULL,'$2b$04$y952Simu7Me.nxC6ivGpM.c376VKcBkQlQzRNGygEWhiq.h1pZfX6','[\"USER\"]','{}',0,1798228095775,0,'696d706f7274656400ef5252edd28273043ddb','');
INSERT INTO `auth_accounts` VALUES ('6c498f5d-77cf-4148-8a08-80cd57119d9b','protected',NULL,'$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA','[\"USER\"]','{}',0,1798228696767,0,'70726f7465637465640079a9741df9dde4ef5a65','');
INSERT INTO `auth_accounts` VALUES ('8289c58a-7de7-4095-9c6c-7102d975f1ce','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA','[\"USER\"]','{}',0,1798228095812,0,'6c6f636b656400d729e0aa03bb1ee4215a','');
INSERT INTO `auth_accounts` VALUES ('b8a7f5fd-cdbb-446b-a595-fa296df4e946','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA','[]','{}',0,1798228096132,0,'64656d6f74656400c140e28ebffa320f49e4','');
INSERT INTO `auth_accounts` VALUES ('d6934ef2-2760-4976-82ff-d2a2245f61a4',NULL,'waiting@example.test','$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA','[\"USER\"]','{}',0,1798228697660,0,'','77616974696e67406578616d706c652e746573740085be027a3f697e4d21c3');
INSERT INTO `auth_accounts` VALUES ('dd46f189-3c57-4f4a-8944-b89f0c85383f','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$LdPlJl9QIlc5PLUeyrpMfg$4qrYKjolVcqsWXrq3e7hAQmlEvVcLqUKWE9icblJiQA','[\"USER\"]','{}',1,1798228095783,0,'64697361626c65640002814aef424c512e013d','');
INSERT INTO `auth_accounts` VALUES ('f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5',NULL,NULL,'','[\"USER\"]','{}',0,1798228696619,0,'','');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_api_keys` (
  `id` varchar(64) NOT NULL,
  `hash` varchar(64) NOT NULL,
  `owner_kind` varchar(16) NOT NULL,
  `owner_id` varchar(255) NOT NULL,
  `details` longtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_api_keys_hash` (`hash`),
  KEY `auth_api_keys_owner` (`owner_id`,`owner_kind`),
  KEY `auth_api_keys_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_api_keys` VALUES ('6349e930-6169-4c66-a8a5-5680d7e83718','c4111c8f3ee58f20e8ec007abe0e548548ce83d9b7ef2325143848c74245956a','account','6c498f5d-77cf-4148-8a08-80cd57119d9b','{\"name\":\"CI\",\"hint\":\"KNFU\"}',1798228697556,9007199254740991,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_app_notes_notes` (
  `id` bigint(20) NOT NULL,
  `owner` varchar(255) NOT NULL,
  `text` longtext DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_app_notes_1` (`owner`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_app_notes_notes` VALUES (1,'f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','o\'neil\\ 😀');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_audit_events` (
  `id` varchar(64) NOT NULL,
  `user_id` varchar(255) DEFAULT NULL,
  `action` varchar(255) NOT NULL,
  `details` longtext NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `actor_id` varchar(255) DEFAULT NULL,
  `organization_id` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_audit_events_user` (`user_id`,`id`),
  KEY `auth_audit_events_action` (`action`,`id`),
  KEY `auth_audit_events_expiry` (`expires_at`),
  KEY `auth_audit_events_actor` (`actor_id`,`id`),
  KEY `auth_audit_events_owner` (`organization_id`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf330a000000000000305eedc8dffc','08313bad-a408-4748-a71b-4f9367015bff','auth.register','{\"id\":\"0001a2aebf330a000000000000305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.754Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"08313bad-a408-4748-a71b-4f9367015bff\",\"userName\":\"o\'neil\\\\ 😀\",\"method\":\"application\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf3323000000000001305eedc8dffc','2bdcc5f9-75a0-4349-8019-c51b06f77e43','auth.register','{\"id\":\"0001a2aebf3323000000000001305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.779Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"2bdcc5f9-75a0-4349-8019-c51b06f77e43\",\"userName\":\"imported\",\"method\":\"application\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf332e000000000002305eedc8dffc','dd46f189-3c57-4f4a-8944-b89f0c85383f','auth.register','{\"id\":\"0001a2aebf332e000000000002305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.790Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"dd46f189-3c57-4f4a-8944-b89f0c85383f\",\"userName\":\"disabled\",\"method\":\"application\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf3335000000000003305eedc8dffc','dd46f189-3c57-4f4a-8944-b89f0c85383f','auth.disable','{\"id\":\"0001a2aebf3335000000000003305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.797Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"dd46f189-3c57-4f4a-8944-b89f0c85383f\",\"userName\":\"disabled\",\"method\":\"application\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf3348000000000004305eedc8dffc','8289c58a-7de7-4095-9c6c-7102d975f1ce','auth.register','{\"id\":\"0001a2aebf3348000000000004305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.816Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"8289c58a-7de7-4095-9c6c-7102d975f1ce\",\"userName\":\"locked\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf335e000000000005305eedc8dffc','8289c58a-7de7-4095-9c6c-7102d975f1ce','auth.login','{\"id\":\"0001a2aebf335e000000000005305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.838Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"8289c58a-7de7-4095-9c6c-7102d975f1ce\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf3378000000000006305eedc8dffc','8289c58a-7de7-4095-9c6c-7102d975f1ce','auth.login','{\"id\":\"0001a2aebf3378000000000006305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.864Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"8289c58a-7de7-4095-9c6c-7102d975f1ce\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf3399000000000007305eedc8dffc','8289c58a-7de7-4095-9c6c-7102d975f1ce','auth.login','{\"id\":\"0001a2aebf3399000000000007305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.897Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"8289c58a-7de7-4095-9c6c-7102d975f1ce\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf33ae000000000008305eedc8dffc','8289c58a-7de7-4095-9c6c-7102d975f1ce','auth.login','{\"id\":\"0001a2aebf33ae000000000008305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.918Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"8289c58a-7de7-4095-9c6c-7102d975f1ce\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf33d2000000000009305eedc8dffc','8289c58a-7de7-4095-9c6c-7102d975f1ce','auth.login','{\"id\":\"0001a2aebf33d2000000000009305eedc8dffc\",\"time\":\"2026-12-25T19:48:15.954Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"8289c58a-7de7-4095-9c6c-7102d975f1ce\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf342000000000000a305eedc8dffc','08313bad-a408-4748-a71b-4f9367015bff','auth.login','{\"id\":\"0001a2aebf342000000000000a305eedc8dffc\",\"time\":\"2026-12-25T19:48:16.032Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"08313bad-a408-4748-a71b-4f9367015bff\",\"userName\":\"o\'neil\\\\ 😀\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf344800000000000b305eedc8dffc','08313bad-a408-4748-a71b-4f9367015bff','auth.login','{\"id\":\"0001a2aebf344800000000000b305eedc8dffc\",\"time\":\"2026-12-25T19:48:16.072Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"08313bad-a408-4748-a71b-4f9367015bff\",\"userName\":\"o\'neil\\\\ 😀\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf347900000000000c305eedc8dffc','08313bad-a408-4748-a71b-4f9367015bff','auth.logout','{\"id\":\"0001a2aebf347900000000000c305eedc8dffc\",\"time\":\"2026-12-25T19:48:16.121Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"08313bad-a408-4748-a71b-4f9367015bff\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf348900000000000d305eedc8dffc','b8a7f5fd-cdbb-446b-a595-fa296df4e946','auth.register','{\"id\":\"0001a2aebf348900000000000d305eedc8dffc\",\"time\":\"2026-12-25T19:48:16.137Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b8a7f5fd-cdbb-446b-a595-fa296df4e946\",\"userName\":\"demoted\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf34d200000000000e305eedc8dffc','b8a7f5fd-cdbb-446b-a595-fa296df4e946','auth.login','{\"id\":\"0001a2aebf34d200000000000e305eedc8dffc\",\"time\":\"2026-12-25T19:48:16.210Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b8a7f5fd-cdbb-446b-a595-fa296df4e946\",\"userName\":\"demoted\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aebf34e900000000000f305eedc8dffc','b8a7f5fd-cdbb-446b-a595-fa296df4e946','auth.role_change','{\"id\":\"0001a2aebf34e900000000000f305eedc8dffc\",\"time\":\"2026-12-25T19:48:16.233Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b8a7f5fd-cdbb-446b-a595-fa296df4e946\",\"userName\":\"demoted\",\"method\":\"application\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec85e2f000000000010305eedc8dffc','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','auth.register','{\"id\":\"0001a2aec85e2f000000000010305eedc8dffc\",\"time\":\"2026-12-25T19:58:16.623Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5\",\"method\":\"provider\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec85e3f000000000011305eedc8dffc','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','auth.link','{\"id\":\"0001a2aec85e3f000000000011305eedc8dffc\",\"time\":\"2026-12-25T19:58:16.639Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5\",\"data\":{\"provider\":\"company\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec85e6c000000000012305eedc8dffc','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','auth.login','{\"id\":\"0001a2aec85e6c000000000012305eedc8dffc\",\"time\":\"2026-12-25T19:58:16.684Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5\",\"address\":\"127.0.0.1\",\"method\":\"provider\",\"data\":{\"provider\":\"company\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec85ed0000000000013305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.register','{\"id\":\"0001a2aec85ed0000000000013305eedc8dffc\",\"time\":\"2026-12-25T19:58:16.784Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec85f32000000000014305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.login','{\"id\":\"0001a2aec85f32000000000014305eedc8dffc\",\"time\":\"2026-12-25T19:58:16.882Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec85fbc000000000015305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.factor_add','{\"id\":\"0001a2aec85fbc000000000015305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.020Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"method\":\"self-service\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"passkey\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec86017000000000016305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.factor_add','{\"id\":\"0001a2aec86017000000000016305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.111Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"method\":\"self-service\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"totp\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec8603e000000000017305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.organization_create','{\"id\":\"0001a2aec8603e000000000017305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.150Z\",\"action\":\"auth.organization_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"name\":\"o\'neil\\\\ 😀\"}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec8606c000000000018305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.invite','{\"id\":\"0001a2aec8606c000000000018305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.196Z\",\"action\":\"auth.invite\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"email\":\"invited@example.test\",\"role\":\"member\"}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec860ae000000000019305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.team_create','{\"id\":\"0001a2aec860ae000000000019305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.262Z\",\"action\":\"auth.team_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"teamId\":\"1af5790d-b153-4c51-ae01-cce562e7f90e\",\"name\":\"o\'neil\\\\ 😀\"}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec860d200000000001a305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.custom_role_create','{\"id\":\"0001a2aec860d200000000001a305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.298Z\",\"action\":\"auth.custom_role_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"roleId\":\"791c7c86-b61e-4205-b035-855e46d23c1c\",\"name\":\"o\'neil\\\\ 😀\",\"permissions\":[\"pay\"]}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec8610f00000000001b305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.team_member_add','{\"id\":\"0001a2aec8610f00000000001b305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.359Z\",\"action\":\"auth.team_member_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"teamId\":\"1af5790d-b153-4c51-ae01-cce562e7f90e\",\"name\":\"o\'neil\\\\ 😀\"}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec8613800000000001c305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.member_custom_roles','{\"id\":\"0001a2aec8613800000000001c305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.400Z\",\"action\":\"auth.member_custom_roles\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"customRoles\":[\"791c7c86-b61e-4205-b035-855e46d23c1c\"],\"from\":[],\"to\":[\"o\'neil\\\\ 😀\"]}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec8618e00000000001d305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.webhook_create','{\"id\":\"0001a2aec8618e00000000001d305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.486Z\",\"action\":\"auth.webhook_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"88c06326-ac84-4f78-a6eb-df849901f146\",\"webhookId\":\"3ed95f99-adaa-4be0-a021-a1038a1b36df\",\"host\":\"hooks.example.test\"}}',9007199254740991,'','88c06326-ac84-4f78-a6eb-df849901f146');
INSERT INTO `auth_audit_events` VALUES ('0001a2aec861dd00000000001e305eedc8dffc','6c498f5d-77cf-4148-8a08-80cd57119d9b','auth.api_key_create','{\"id\":\"0001a2aec861dd00000000001e305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.565Z\",\"action\":\"auth.api_key_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6c498f5d-77cf-4148-8a08-80cd57119d9b\",\"address\":\"127.0.0.1\",\"data\":{\"id\":\"6349e930-6169-4c66-a8a5-5680d7e83718\",\"name\":\"CI\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2aec8625a00000000001f305eedc8dffc','d6934ef2-2760-4976-82ff-d2a2245f61a4','auth.register','{\"id\":\"0001a2aec8625a00000000001f305eedc8dffc\",\"time\":\"2026-12-25T19:58:17.690Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d6934ef2-2760-4976-82ff-d2a2245f61a4\",\"userName\":\"waiting@example.test\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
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
INSERT INTO `auth_counters` VALUES ('email-verification #85be027a3f697e4d21c3503d063070e9e734a63b648c1943128a0490ce0c6d2a',0,0);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798228995824);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798228995946);
INSERT INTO `auth_counters` VALUES ('guess 18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13',0,0);
INSERT INTO `auth_counters` VALUES ('guess 5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112',0,0);
INSERT INTO `auth_counters` VALUES ('guess 9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3',0,0);
INSERT INTO `auth_counters` VALUES ('guess codes#79a9741df9dde4ef5a6517fe21b4841408a9cb233bfe790c2c31164d0677a1bd',0,0);
INSERT INTO `auth_counters` VALUES ('invitation #920e890b20ed1463461218cc1e06be7116811e26d487e3936fdad949cf51e40f',1,1798229597191);
INSERT INTO `auth_counters` VALUES ('lock #02814aef424c512e013dba3c9096d3ee0d29413157147720bfd3c99e18b8ea33',0,0);
INSERT INTO `auth_counters` VALUES ('lock #346b8632e10d385f9670c440f7bc26e5fe2cd239f05febbfa62777d544be6601',0,0);
INSERT INTO `auth_counters` VALUES ('lock #400fa0f6f9e093e57a3db73d76a6ea22afc5f3f4cd0b57782c1a6335a59c3043',0,0);
INSERT INTO `auth_counters` VALUES ('lock #51c94c6f33abc6edf0f5a4d8b065e5d31d8493b3a04026888825777614387ed5',0,0);
INSERT INTO `auth_counters` VALUES ('lock #5f928ff5d484a18c744abc6728a7f188a48f999a58bfc6666a0601a2f22b5148',0,0);
INSERT INTO `auth_counters` VALUES ('lock #79a9741df9dde4ef5a6517fe21b4841408a9cb233bfe790c2c31164d0677a1bd',0,0);
INSERT INTO `auth_counters` VALUES ('lock #85be027a3f697e4d21c3503d063070e9e734a63b648c1943128a0490ce0c6d2a',0,0);
INSERT INTO `auth_counters` VALUES ('lock #c140e28ebffa320f49e447994d0a3c94501af565181b3b5abe67a88a8e024dfd',0,0);
INSERT INTO `auth_counters` VALUES ('lock #e9cecc75ceaf4d672ec108eae482ee53c424fba243a1d58d04ba828b2a482182',0,0);
INSERT INTO `auth_counters` VALUES ('lock #fa28d0e41fb23daab61c263b6532d5c9ab677d197acd9ffbce7dfc5d60cdc543',1,1576958858);
INSERT INTO `auth_counters` VALUES ('locked 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',1,1798228995951);
INSERT INTO `auth_counters` VALUES ('mail 90dc90b2-da3c-42bb-b43c-dc4437e14c72',1,1798229597191);
INSERT INTO `auth_counters` VALUES ('mail b3b01273-0b4d-426f-b187-b3d97cf30180',1,1798229596736);
INSERT INTO `auth_counters` VALUES ('password-reset #400fa0f6f9e093e57a3db73d76a6ea22afc5f3f4cd0b57782c1a6335a59c3043',1,1798229596736);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_custom_role_members` (
  `role_id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `user_id` varchar(255) NOT NULL,
  `member_since` bigint(20) NOT NULL,
  PRIMARY KEY (`role_id`,`user_id`),
  KEY `auth_roles_4` (`user_id`,`organization_id`),
  KEY `auth_roles_5` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_custom_role_members` VALUES ('791c7c86-b61e-4205-b035-855e46d23c1c','88c06326-ac84-4f78-a6eb-df849901f146','6c498f5d-77cf-4148-8a08-80cd57119d9b',1798228697138);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_custom_roles` (
  `id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `name` varchar(255) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `permissions` longtext NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_roles_2` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_custom_roles` VALUES ('791c7c86-b61e-4205-b035-855e46d23c1c','88c06326-ac84-4f78-a6eb-df849901f146','o\'neil\\ 😀',1798228697293,'[\"pay\"]');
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
INSERT INTO `auth_documents` VALUES ('email-ownership','#400fa0f6f9e093e57a3db73d76a6ea22afc5f3f4cd0b57782c1a6335a59c3043','08313bad-a408-4748-a71b-4f9367015bff','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('foreign-hash','bcrypt 4',NULL,'{\"family\":\"bcrypt\",\"work\":4,\"decoy\":\"$2b$04$.....................................................\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','{\"provider\":\"company\",\"stamp\":\"f86abcf2-9d72-4926-96b2-88902563e5fa\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#346b8632e10d385f9670c440f7bc26e5fe2cd239f05febbfa62777d544be6601','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','{\"value\":\"f86abcf2-9d72-4926-96b2-88902563e5fa\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$YAy6ZeJywR7/Jo+Ulp3W0w$WhLCVhp5w21CWBAYdVV79sWJQVhHUhFXV05xnc1yat0\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('oauth-configured-clients','recorded',NULL,'{}');
INSERT INTO `auth_documents` VALUES ('passkey-handle','#79a9741df9dde4ef5a6517fe21b4841408a9cb233bfe790c2c31164d0677a1bd','6c498f5d-77cf-4148-8a08-80cd57119d9b','{\"handle\":\"b7bKxcZyavAHmmuVRLMkZuZxHUgQVhikrAqd6rgUriQ\"}');
INSERT INTO `auth_documents` VALUES ('passkeys-stamp','#79a9741df9dde4ef5a6517fe21b4841408a9cb233bfe790c2c31164d0677a1bd','6c498f5d-77cf-4148-8a08-80cd57119d9b','{\"value\":\"432b0bfb-e083-482a-b8ae-4b0ce9a07bea\"}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#400fa0f6f9e093e57a3db73d76a6ea22afc5f3f4cd0b57782c1a6335a59c3043','08313bad-a408-4748-a71b-4f9367015bff','{\"value\":\"b270eff5-a742-49ae-b182-a7a50d5d8a2b\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#346b8632e10d385f9670c440f7bc26e5fe2cd239f05febbfa62777d544be6601','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5','{\"value\":\"0d3ec0a4-2b1f-4dae-9a48-6f4e60602703\"}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_factors` (
  `id` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  `kind` varchar(16) NOT NULL,
  `counter` bigint(20) NOT NULL,
  `data` longtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_factors_account` (`account_id`),
  KEY `auth_factors_kind` (`kind`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_factors` VALUES ('030cc48bfe9e57e3123a0a0be4ead042720fee95af703c4e2512a42089c7a543','6c498f5d-77cf-4148-8a08-80cd57119d9b','passkey',0,'{\"credentialId\":\"xMoKDqYdqFY7oAHswAxw75GWAvwIlF64\",\"publicKey\":\"pQECAyYgASFYIMTe2_Ev4YSZxvbZV2VyIlpSphVlEqU_3sBLKzm0XsbjIlggkW0MVaPwNiETKSTal4bq-kWADoFwpcaGBWVxuE2eNQs\",\"transports\":[],\"name\":\"Passkey\",\"backedUp\":false,\"userHandle\":\"b7bKxcZyavAHmmuVRLMkZuZxHUgQVhikrAqd6rgUriQ\",\"stamp\":\"432b0bfb-e083-482a-b8ae-4b0ce9a07bea\"}',1798228696984,NULL);
INSERT INTO `auth_factors` VALUES ('196de29eab186e489475a1368dca232d5ac6f6711b4b4c21afa7bb7fe27daaec','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('398790a78db4b0aafdfcfd19036dba6519f58d2cdd3b6d940a781c392dad51c1','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('74462f67b7d0d579a832c37a9351ea00335143eea903879b6869258294821823','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('800236be264b1180a90c35c150af6733dba5bbdf69870b4234bbc9fca9da7852','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('8a4f35ac5d18df93a4bb9ebabad52d282166c2abf87303455fe1db8ef6c9e43c','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('8b20f47dd6d7f20b515c58f2d83ac9985df6eff6c394d670136cffbc8c56cb5f','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('9378a8c84bb8df577e19233d9b29e8027be31e1ea0e4e1ec9964a10a76f4c10e','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('a55f5ca8ef32b8b6b3597ec8b52950734fd95eba4c740958cecf4309016d631b','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('b31552ba38d7830590b0edf621e5f2201b5682c6d796d7b046498729b1c45ae0','6c498f5d-77cf-4148-8a08-80cd57119d9b','totp',59940956,'A2KQ0uEln7cIVTvOlo1sdKuvKLu96jbner0gmj2AMSOP8C-SybcSAmDHCiUCJclEDF1_dIQkApCU0QzJ',1798228697088,1798228697088);
INSERT INTO `auth_factors` VALUES ('bf99e6cece9d7fcd101a7f558acd8b2d748f9e9bb2cb751c2f59c84c3a9c84d9','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
INSERT INTO `auth_factors` VALUES ('eeb8350f4cf45c6327d902b0c008bbaf7326597e14ec649176ad321ee55ed12b','6c498f5d-77cf-4148-8a08-80cd57119d9b','recovery',0,'',1798228697104,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_feature_migrations` (
  `feature` varchar(64) NOT NULL,
  `version` int(11) NOT NULL,
  `migration` longtext NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`feature`,`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',1,'{\"createTable\":\"custom_roles\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"name\":\"string\",\"created_at\":\"integer\",\"permissions\":\"text\"},\"primaryKey\":[\"id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',2,'{\"table\":\"custom_roles\",\"createIndex\":[\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',3,'{\"createTable\":\"custom_role_members\",\"columns\":{\"role_id\":\"string\",\"organization_id\":\"string\",\"user_id\":\"string\",\"member_since\":\"integer\"},\"primaryKey\":[\"role_id\",\"user_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',4,'{\"table\":\"custom_role_members\",\"createIndex\":[\"user_id\",\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',5,'{\"table\":\"custom_role_members\",\"createIndex\":[\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',1,'{\"createTable\":\"teams\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"name\":\"string\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',2,'{\"table\":\"teams\",\"createIndex\":[\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',3,'{\"createTable\":\"team_members\",\"columns\":{\"team_id\":\"string\",\"organization_id\":\"string\",\"user_id\":\"string\",\"member_since\":\"integer\"},\"primaryKey\":[\"team_id\",\"user_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',4,'{\"table\":\"team_members\",\"createIndex\":[\"user_id\",\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',5,'{\"table\":\"team_members\",\"createIndex\":[\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',1,'{\"createTable\":\"webhooks\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"url\":\"text\",\"events\":\"text\",\"secret\":\"text\",\"former_secret\":\"text?\",\"former_until\":\"integer?\",\"enabled\":\"boolean\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',2,'{\"table\":\"webhooks\",\"createIndex\":[\"organization_id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',3,'{\"createTable\":\"webhook_deliveries\",\"columns\":{\"id\":\"string\",\"webhook_id\":\"string\",\"body\":\"text\",\"status\":\"string\",\"tries\":\"integer\",\"answer\":\"string?\",\"tried_at\":\"integer?\"},\"primaryKey\":[\"id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',4,'{\"table\":\"webhook_deliveries\",\"createIndex\":[\"webhook_id\",\"id\"]}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('notes',1,'{\"createTable\":\"notes\",\"columns\":{\"id\":\"integer\",\"owner\":\"string\"},\"primaryKey\":[\"id\"],\"accountColumn\":\"owner\"}',1798228093375);
INSERT INTO `auth_feature_migrations` VALUES ('notes',2,'{\"table\":\"notes\",\"addColumn\":\"text\",\"type\":\"text?\"}',1798228093375);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_invitations` (
  `id` varchar(64) NOT NULL,
  `hash` varchar(64) NOT NULL,
  `organization_id` varchar(64) NOT NULL,
  `email` longtext NOT NULL,
  `role` varchar(64) NOT NULL,
  `invited_by` varchar(255) DEFAULT NULL,
  `is_mailed` int(11) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_invitations_hash` (`hash`),
  KEY `auth_invitations_owner` (`organization_id`),
  KEY `auth_invitations_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_invitations` VALUES ('7ff369fd-fba6-4b8c-8ff4-f108799433ff','a32a8a425e04627bc573f1b92ddfd0b97d4d9a0515a3f0439f4eac690fb4782b','88c06326-ac84-4f78-a6eb-df849901f146','invited@example.test','member','6c498f5d-77cf-4148-8a08-80cd57119d9b',1,1798228697194,1798833497194);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_jobs` (
  `id` varchar(64) NOT NULL,
  `kind` varchar(64) NOT NULL,
  `details` longtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `run_at` bigint(20) NOT NULL,
  `tries` int(11) NOT NULL,
  `holder` varchar(64) DEFAULT NULL,
  `leased_until` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_jobs_due` (`kind`,`run_at`),
  KEY `auth_jobs_holder` (`holder`),
  KEY `auth_jobs_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_jobs` VALUES ('bd2bed1a-1054-4773-9f10-9c484dc32038','mail-email-verification','{\"input\":{\"ticket\":{\"recipient\":\"d6934ef2-2760-4976-82ff-d2a2245f61a4\",\"id\":\"9fc87d11-43ab-465a-a132-62532c2ca990\"},\"to\":\"waiting@example.test\",\"data\":{\"accountId\":\"d6934ef2-2760-4976-82ff-d2a2245f61a4\",\"addressKey\":\"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64\"}}}',1798228697691,1798228699810,1,NULL,0,1800820697691);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','08313bad-a408-4748-a71b-4f9367015bff');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','08313bad-a408-4748-a71b-4f9367015bff');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','2bdcc5f9-75a0-4349-8019-c51b06f77e43');
INSERT INTO `auth_logins` VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3','6c498f5d-77cf-4148-8a08-80cd57119d9b');
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','8289c58a-7de7-4095-9c6c-7102d975f1ce');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','b8a7f5fd-cdbb-446b-a595-fa296df4e946');
INSERT INTO `auth_logins` VALUES ('60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64','d6934ef2-2760-4976-82ff-d2a2245f61a4');
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','dd46f189-3c57-4f4a-8944-b89f0c85383f');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_members` (
  `organization_id` varchar(64) NOT NULL,
  `user_id` varchar(255) NOT NULL,
  `role` varchar(64) NOT NULL,
  `email` longtext DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`organization_id`,`user_id`),
  KEY `auth_members_user` (`user_id`,`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_members` VALUES ('88c06326-ac84-4f78-a6eb-df849901f146','6c498f5d-77cf-4148-8a08-80cd57119d9b','owner',NULL,1798228697138);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798228093375);
INSERT INTO `auth_migrations` VALUES (2,1798228093375);
INSERT INTO `auth_migrations` VALUES (3,1798228093375);
INSERT INTO `auth_migrations` VALUES (4,1798228093375);
INSERT INTO `auth_migrations` VALUES (5,1798228093375);
INSERT INTO `auth_migrations` VALUES (6,1798228093375);
INSERT INTO `auth_migrations` VALUES (7,1798228093375);
INSERT INTO `auth_migrations` VALUES (8,1798228093375);
INSERT INTO `auth_migrations` VALUES (9,1798228093375);
INSERT INTO `auth_migrations` VALUES (10,1798228093375);
INSERT INTO `auth_migrations` VALUES (11,1798228093375);
INSERT INTO `auth_migrations` VALUES (12,1798228093375);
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
INSERT INTO `auth_one_time_tokens` VALUES ('3cd1e8f2587b6c4557de327a244e5864908dd42877d0827c3d0aa6cc3de9bc3e','password-reset','08313bad-a408-4748-a71b-4f9367015bff','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"b270eff5-a742-49ae-b182-a7a50d5d8a2b\"}',1798230496798);
INSERT INTO `auth_one_time_tokens` VALUES ('f1b7183b9e6141892090bebd9f671e9c99bace96501743ca0b48348638f2cf47','email-verification','d6934ef2-2760-4976-82ff-d2a2245f61a4','{\"to\":\"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64\"}',1798315097778);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_organizations` (
  `id` varchar(64) NOT NULL,
  `name` longtext NOT NULL,
  `slug` varchar(64) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_organizations_slug` (`slug`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_organizations` VALUES ('88c06326-ac84-4f78-a6eb-df849901f146','o\'neil\\ 😀','o-neil',1798228697138);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_refresh_tokens` (
  `hash` varchar(64) NOT NULL,
  `session_id` varchar(64) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `used_at` bigint(20) DEFAULT NULL,
  `family` varchar(64) DEFAULT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_refresh_tokens_session` (`session_id`),
  KEY `auth_refresh_tokens_expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_refresh_tokens` VALUES ('1ff39d21750ec56467ba4dedd392c3325525f00358482cae4bff9deaeb04e160','303a899c-d586-415e-ac72-c3ea5defed10',1800820096208,NULL,'97058678c522e3f31ccc59577e5e35335c916a8cc7f76e140e9502ac4e9130e4');
INSERT INTO `auth_refresh_tokens` VALUES ('459251859ddc5e724139fd1491578bf14985341862d56e00e886861de425b565','c43ec02a-fc32-48b2-9f26-5cfbc5799f65',1800820095986,1798228096093,'36d7e3502110e67bad91788bf81a47e763425d3dcc9ad32f5e472ee08db13ac2');
INSERT INTO `auth_refresh_tokens` VALUES ('626ad6c73355b5a0c969584bd65f9cac871cdc364e4ce9141f9982532846f8ad','d40ed016-fa82-4b97-9742-cf603faa5b5b',1800820696683,NULL,'42f6c8962ba547997d3f1fb60b9338e84e1979543c741d5aa0c7a2b148c46148');
INSERT INTO `auth_refresh_tokens` VALUES ('e5a76d92456754e264a968197c6a51f04f20fbb262b7073b359d231fbf8ef6d0','d1a1f0cf-c0aa-4804-ade8-ca926e850d58',1800820696880,NULL,'7a529f6eb2be169f123752b06b460db51e47a3fd8d6dbf727e874aeadbbc4818');
INSERT INTO `auth_refresh_tokens` VALUES ('fa83297a839c4bbca75580471d999b55e293f59a5355aa1f9941f2dd575d9121','c43ec02a-fc32-48b2-9f26-5cfbc5799f65',1800820096093,NULL,'36d7e3502110e67bad91788bf81a47e763425d3dcc9ad32f5e472ee08db13ac2');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_revision` (
  `id` int(11) NOT NULL,
  `revision` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_revision` VALUES (1,13);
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
INSERT INTO `auth_revocations` VALUES ('session','303a899c-d586-415e-ac72-c3ea5defed10',1,1798228996000,5);
INSERT INTO `auth_revocations` VALUES ('session','429fa6fc-0f82-453b-86b9-21663139ef67',2147483647,1798228996000,4);
INSERT INTO `auth_revocations` VALUES ('subject','6c498f5d-77cf-4148-8a08-80cd57119d9b',1798228698,1800820697111,10);
INSERT INTO `auth_revocations` VALUES ('subject','b8a7f5fd-cdbb-446b-a595-fa296df4e946',1798228097,1800820096240,5);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798228097,1800820096502,7);
INSERT INTO `auth_revocations` VALUES ('subject','dd46f189-3c57-4f4a-8944-b89f0c85383f',1798228096,1800820095800,3);
INSERT INTO `auth_revocations` VALUES ('subject','member:6c498f5d-77cf-4148-8a08-80cd57119d9b',0,1798228817398,13);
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
INSERT INTO `auth_sessions` VALUES ('303a899c-d586-415e-ac72-c3ea5defed10','b8a7f5fd-cdbb-446b-a595-fa296df4e946',1,0,1798228096208,1798228096208,1800820096208,1798228996000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('c43ec02a-fc32-48b2-9f26-5cfbc5799f65','08313bad-a408-4748-a71b-4f9367015bff',0,1,1798228095986,1798228096093,1800820096093,1798228996000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('d1a1f0cf-c0aa-4804-ade8-ca926e850d58','6c498f5d-77cf-4148-8a08-80cd57119d9b',0,0,1798228696880,1798228696880,1800820696880,1798229596000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('d40ed016-fa82-4b97-9742-cf603faa5b5b','f4c8b7fa-a13d-46c5-b9c8-135c35ae32e5',0,0,1798228696683,1798228696683,1800820696683,1798229596000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'a83SBGIbj9AM3y2k1j8Rb3tXZkkMys03GnNc0PhYGmc','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAjE1hBcCIItzQICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEKrWWRqVq4gFGmyjKLtoG4IEgZAu\nmrjEWlfHUivm56YDvhOJUmTaC1M79DSzzYcjued81tLqYc384I6nfaUvsiOYomdE\nPFsTuA6uzwZDOPbj5njWEYnPYr6V+47lv3jh2/Wi57NWpLkogdUVWn0LAOKu7u+M\nLge7GT5A/mvo0kCpYwL6fOEDLH0dyQlwMfnTj2nA8ooicXNX45jveXRKsDlZ9uE=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798228095504,1798228095504,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'GtwxOJYHbPR8AGDYy-vMHVajmqYW4nKfw7MR817tZ7A','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhgQ8Qb94uupgICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEP4nCdWMDN1xqkJOG+gZStEEgZC+\nIB+Dbp+hVtuSyx7zAE7bYro68vjrxzwaL+kklDbMx/y+iQ/6wtyRq9vltZFvvpNV\nZIR2OXk7HAt0hwEN7BZLI83FPphRErGhKsT2on3yQtzJ0a6Q4J8tK28EYHpEgZlG\nTDt1FKDl1SoNHKY0pyCiCSGHY49A6hdh7NcJMMmtgUtaud/2u/PHYAhMlIHvy4E=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798228096522,1798228696522,900000);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_team_members` (
  `team_id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `user_id` varchar(255) NOT NULL,
  `member_since` bigint(20) NOT NULL,
  PRIMARY KEY (`team_id`,`user_id`),
  KEY `auth_teams_4` (`user_id`,`organization_id`),
  KEY `auth_teams_5` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_team_members` VALUES ('1af5790d-b153-4c51-ae01-cce562e7f90e','88c06326-ac84-4f78-a6eb-df849901f146','6c498f5d-77cf-4148-8a08-80cd57119d9b',1798228697138);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_teams` (
  `id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `name` varchar(255) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_teams_2` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_teams` VALUES ('1af5790d-b153-4c51-ae01-cce562e7f90e','88c06326-ac84-4f78-a6eb-df849901f146','o\'neil\\ 😀',1798228697259);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_webhook_deliveries` (
  `id` varchar(255) NOT NULL,
  `webhook_id` varchar(255) NOT NULL,
  `body` longtext NOT NULL,
  `status` varchar(255) NOT NULL,
  `tries` bigint(20) NOT NULL,
  `answer` varchar(255) DEFAULT NULL,
  `tried_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_webhooks_4` (`webhook_id`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_webhooks` (
  `id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `url` longtext NOT NULL,
  `events` longtext NOT NULL,
  `secret` longtext NOT NULL,
  `former_secret` longtext DEFAULT NULL,
  `former_until` bigint(20) DEFAULT NULL,
  `enabled` int(11) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_webhooks_2` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_webhooks` VALUES ('3ed95f99-adaa-4be0-a021-a1038a1b36df','88c06326-ac84-4f78-a6eb-df849901f146','https://hooks.example.test/','[\"auth.member_add\"]','iEZALxAbW7JD5bqtif2yeEm2gTSAQythbgaJstHHuW18RSVIHrrQcZzvettfHnBkv07L7Ys5UZyGiRi2ihqZreBjBKfWXZL1LNJf5G3c',NULL,NULL,1,1798228697475);
