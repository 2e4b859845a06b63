-- Written by format 7. Its keys and secrets are for this test alone.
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
INSERT INTO `auth_accounts` VALUES ('266d52fc-c2fd-458b-84ab-e836db0922ff','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE','[\"USER\"]','{}',0,1798112423557,0,'6c6f636b656400fa91d49520cebf43073a','');
INSERT INTO `auth_accounts` VALUES ('653ee195-81e6-4b10-b3db-6c173529e91e','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE','[]','{}',0,1798112423699,0,'64656d6f746564005e030957a7957da86451','');
INSERT INTO `auth_accounts` VALUES ('a3c5a31c-969b-4f42-b9a3-d294aee2db46',NULL,NULL,'','[\"USER\"]','{}',0,1798113023910,0,'','');
INSERT INTO `auth_accounts` VALUES ('a846c591-9e99-4027-868c-ccc1650a326e','protected',NULL,'$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE','[\"USER\"]','{}',0,1798113023959,0,'70726f746563746564006f27ac9f561c820cfac3','');
INSERT INTO `auth_accounts` VALUES ('c6a5729e-b78d-4616-b493-06419bd32d28','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE','[\"USER\"]','{}',1,1798112423504,0,'64697361626c656400ede2bc0e274f00d27372','');
INSERT INTO `auth_accounts` VALUES ('d26a2384-7651-4bbb-8f13-e9eb046467bd','imported',NULL,'$2b$04$PxfrpXWRFRokVvXXCHDEjeGoW/9iAa7oh1ElKJSFnDh1XPRs4D/Ay','[\"USER\"]','{}',0,1798112423496,0,'696d706f72746564009c80b78291bc7d07ae6b','');
INSERT INTO `auth_accounts` VALUES ('d44751a7-c338-4551-b0e1-7116d3aedb56','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$lwtobUmyXZA9H6uo59K4Wg$NMXFwbxCdU91JbIze+oEj2X1tthWCWNY8u9oohjb8gE','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798112423481,1,'6f276e65696c5c20f09f988000ee6b4d9740f37139f5ba','6f6e65406578616d706c652e7465737400ee6b4d9740f37139f5ba');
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
INSERT INTO `auth_api_keys` VALUES ('58fe133b-b724-437f-976b-cca6c95cfd61','c9cf456e0852291e3630927a800ed7bcbcb13190998d42d4f8442bde9ae604b1','account','a846c591-9e99-4027-868c-ccc1650a326e','{\"name\":\"CI\",\"hint\":\"hyd3\"}',1798113024195,9007199254740991,NULL);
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
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2e45000000000000f516740d2da9','d44751a7-c338-4551-b0e1-7116d3aedb56','auth.register','{\"id\":\"0001a2a7da2e45000000000000f516740d2da9\",\"time\":\"2026-12-24T11:40:23.493Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d44751a7-c338-4551-b0e1-7116d3aedb56\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2e4f000000000001f516740d2da9','d26a2384-7651-4bbb-8f13-e9eb046467bd','auth.register','{\"id\":\"0001a2a7da2e4f000000000001f516740d2da9\",\"time\":\"2026-12-24T11:40:23.503Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d26a2384-7651-4bbb-8f13-e9eb046467bd\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2e55000000000002f516740d2da9','c6a5729e-b78d-4616-b493-06419bd32d28','auth.register','{\"id\":\"0001a2a7da2e55000000000002f516740d2da9\",\"time\":\"2026-12-24T11:40:23.509Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c6a5729e-b78d-4616-b493-06419bd32d28\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2e5c000000000003f516740d2da9','c6a5729e-b78d-4616-b493-06419bd32d28','auth.disable','{\"id\":\"0001a2a7da2e5c000000000003f516740d2da9\",\"time\":\"2026-12-24T11:40:23.516Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c6a5729e-b78d-4616-b493-06419bd32d28\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2e8b000000000004f516740d2da9','266d52fc-c2fd-458b-84ab-e836db0922ff','auth.register','{\"id\":\"0001a2a7da2e8b000000000004f516740d2da9\",\"time\":\"2026-12-24T11:40:23.563Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"266d52fc-c2fd-458b-84ab-e836db0922ff\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2e9b000000000005f516740d2da9','266d52fc-c2fd-458b-84ab-e836db0922ff','auth.login','{\"id\":\"0001a2a7da2e9b000000000005f516740d2da9\",\"time\":\"2026-12-24T11:40:23.579Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"266d52fc-c2fd-458b-84ab-e836db0922ff\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2ead000000000006f516740d2da9','266d52fc-c2fd-458b-84ab-e836db0922ff','auth.login','{\"id\":\"0001a2a7da2ead000000000006f516740d2da9\",\"time\":\"2026-12-24T11:40:23.597Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"266d52fc-c2fd-458b-84ab-e836db0922ff\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2eba000000000007f516740d2da9','266d52fc-c2fd-458b-84ab-e836db0922ff','auth.login','{\"id\":\"0001a2a7da2eba000000000007f516740d2da9\",\"time\":\"2026-12-24T11:40:23.610Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"266d52fc-c2fd-458b-84ab-e836db0922ff\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2ec4000000000008f516740d2da9','266d52fc-c2fd-458b-84ab-e836db0922ff','auth.login','{\"id\":\"0001a2a7da2ec4000000000008f516740d2da9\",\"time\":\"2026-12-24T11:40:23.620Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"266d52fc-c2fd-458b-84ab-e836db0922ff\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2ed2000000000009f516740d2da9','266d52fc-c2fd-458b-84ab-e836db0922ff','auth.login','{\"id\":\"0001a2a7da2ed2000000000009f516740d2da9\",\"time\":\"2026-12-24T11:40:23.634Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"266d52fc-c2fd-458b-84ab-e836db0922ff\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2ee400000000000af516740d2da9','d44751a7-c338-4551-b0e1-7116d3aedb56','auth.login','{\"id\":\"0001a2a7da2ee400000000000af516740d2da9\",\"time\":\"2026-12-24T11:40:23.652Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d44751a7-c338-4551-b0e1-7116d3aedb56\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2ef500000000000bf516740d2da9','d44751a7-c338-4551-b0e1-7116d3aedb56','auth.login','{\"id\":\"0001a2a7da2ef500000000000bf516740d2da9\",\"time\":\"2026-12-24T11:40:23.669Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d44751a7-c338-4551-b0e1-7116d3aedb56\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2f0f00000000000cf516740d2da9','d44751a7-c338-4551-b0e1-7116d3aedb56','auth.logout','{\"id\":\"0001a2a7da2f0f00000000000cf516740d2da9\",\"time\":\"2026-12-24T11:40:23.695Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d44751a7-c338-4551-b0e1-7116d3aedb56\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2f1900000000000df516740d2da9','653ee195-81e6-4b10-b3db-6c173529e91e','auth.register','{\"id\":\"0001a2a7da2f1900000000000df516740d2da9\",\"time\":\"2026-12-24T11:40:23.705Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"653ee195-81e6-4b10-b3db-6c173529e91e\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2f2e00000000000ef516740d2da9','653ee195-81e6-4b10-b3db-6c173529e91e','auth.login','{\"id\":\"0001a2a7da2f2e00000000000ef516740d2da9\",\"time\":\"2026-12-24T11:40:23.726Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"653ee195-81e6-4b10-b3db-6c173529e91e\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7da2f3600000000000ff516740d2da9','653ee195-81e6-4b10-b3db-6c173529e91e','auth.role_change','{\"id\":\"0001a2a7da2f3600000000000ff516740d2da9\",\"time\":\"2026-12-24T11:40:23.734Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"653ee195-81e6-4b10-b3db-6c173529e91e\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e357a8000000000010f516740d2da9','a3c5a31c-969b-4f42-b9a3-d294aee2db46','auth.register','{\"id\":\"0001a2a7e357a8000000000010f516740d2da9\",\"time\":\"2026-12-24T11:50:23.912Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a3c5a31c-969b-4f42-b9a3-d294aee2db46\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e357af000000000011f516740d2da9','a3c5a31c-969b-4f42-b9a3-d294aee2db46','auth.link','{\"id\":\"0001a2a7e357af000000000011f516740d2da9\",\"time\":\"2026-12-24T11:50:23.919Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a3c5a31c-969b-4f42-b9a3-d294aee2db46\",\"data\":{\"provider\":\"company\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e357cb000000000012f516740d2da9','a3c5a31c-969b-4f42-b9a3-d294aee2db46','auth.login','{\"id\":\"0001a2a7e357cb000000000012f516740d2da9\",\"time\":\"2026-12-24T11:50:23.947Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a3c5a31c-969b-4f42-b9a3-d294aee2db46\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e357e2000000000013f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.register','{\"id\":\"0001a2a7e357e2000000000013f516740d2da9\",\"time\":\"2026-12-24T11:50:23.970Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e357fc000000000014f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.login','{\"id\":\"0001a2a7e357fc000000000014f516740d2da9\",\"time\":\"2026-12-24T11:50:23.996Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e35829000000000015f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.factor_add','{\"id\":\"0001a2a7e35829000000000015f516740d2da9\",\"time\":\"2026-12-24T11:50:24.041Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"passkey\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e35863000000000016f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.factor_add','{\"id\":\"0001a2a7e35863000000000016f516740d2da9\",\"time\":\"2026-12-24T11:50:24.099Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"totp\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e35880000000000017f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.organization_create','{\"id\":\"0001a2a7e35880000000000017f516740d2da9\",\"time\":\"2026-12-24T11:50:24.128Z\",\"action\":\"auth.organization_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"281dc858-f40b-4ea3-aa89-d2c6a1c0944d\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e35894000000000018f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.invite','{\"id\":\"0001a2a7e35894000000000018f516740d2da9\",\"time\":\"2026-12-24T11:50:24.148Z\",\"action\":\"auth.invite\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"281dc858-f40b-4ea3-aa89-d2c6a1c0944d\",\"email\":\"invited@example.test\",\"role\":\"member\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7e358c5000000000019f516740d2da9','a846c591-9e99-4027-868c-ccc1650a326e','auth.api_key_create','{\"id\":\"0001a2a7e358c5000000000019f516740d2da9\",\"time\":\"2026-12-24T11:50:24.197Z\",\"action\":\"auth.api_key_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a846c591-9e99-4027-868c-ccc1650a326e\",\"address\":\"127.0.0.1\",\"data\":{\"id\":\"58fe133b-b724-437f-976b-cca6c95cfd61\",\"name\":\"CI\"}}',9007199254740991);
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
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798113323575);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798113323629);
INSERT INTO `auth_counters` VALUES ('invitation #4c8ab933fb4bf5b1501c5d444877744080ab1959da849bcf18fdeecd7ef80dc4',1,1798113924149);
INSERT INTO `auth_counters` VALUES ('password-reset #ee6b4d9740f37139f5ba2490a0528be9662a6edd3f2874758f77892ce2ae501c',1,1798113923954);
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
INSERT INTO `auth_documents` VALUES ('email-ownership','#ee6b4d9740f37139f5ba2490a0528be9662a6edd3f2874758f77892ce2ae501c','d44751a7-c338-4551-b0e1-7116d3aedb56','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','a3c5a31c-969b-4f42-b9a3-d294aee2db46','{\"provider\":\"company\",\"stamp\":\"dc4b670d-c60c-4cb5-96ce-91834bd23f81\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#405893d759286cfaeb840a82086d052752f95dd17825c07891f4fb3e3492283f','a3c5a31c-969b-4f42-b9a3-d294aee2db46','{\"value\":\"dc4b670d-c60c-4cb5-96ce-91834bd23f81\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$veu/RR1YgMSqlBj/Zf5lgg$mQ3CKCccVzlK1OLlZHoQJ0HYY+kW8nwI1s/aBPBy5Hs\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('passkey-handle','#6f27ac9f561c820cfac3939ecb699b439f1c40e481b8355f2b1581e58d55f745','a846c591-9e99-4027-868c-ccc1650a326e','{\"handle\":\"-D7eLG7siIA22gkmblXXSSnhbKvgo0sLbtBTeJRR3TQ\"}');
INSERT INTO `auth_documents` VALUES ('passkeys-stamp','#6f27ac9f561c820cfac3939ecb699b439f1c40e481b8355f2b1581e58d55f745','a846c591-9e99-4027-868c-ccc1650a326e','{\"value\":\"952a198c-aa06-429a-889b-c32dcabe9a2e\"}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#ee6b4d9740f37139f5ba2490a0528be9662a6edd3f2874758f77892ce2ae501c','d44751a7-c338-4551-b0e1-7116d3aedb56','{\"value\":\"ac02a191-c934-4a6a-aca4-86fe8f0b38b7\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#405893d759286cfaeb840a82086d052752f95dd17825c07891f4fb3e3492283f','a3c5a31c-969b-4f42-b9a3-d294aee2db46','{\"value\":\"28b15f3c-afb4-40c2-b89d-da5da64cc5c1\"}');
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
INSERT INTO `auth_factors` VALUES ('217ca2ec501c063987ad9762d968f10f9155b8ae8ed155056161ac0540b3732c','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('2633dba4d20af2abc6451df44566bdbdf6c33cda173efc68991cf8fa352537b2','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('49a65f9568d719fcfa065f5575e358d639eaa326a93241ab921f7effcf449c1c','a846c591-9e99-4027-868c-ccc1650a326e','passkey',0,'{\"credentialId\":\"qBO7q4ps0bGBybAuiGMKyMctwucGAGaQ\",\"publicKey\":\"pQECAyYgASFYILKApAMeSuX3MRDf8QifYkNv-b5W-5fK4-EfPjtiZ_ooIlgggwNR2aE6V1qsknwd-whVmLwxOVTt2sTF0ke8qxfBwxE\",\"transports\":[],\"name\":\"Passkey\",\"backedUp\":false,\"userHandle\":\"-D7eLG7siIA22gkmblXXSSnhbKvgo0sLbtBTeJRR3TQ\",\"stamp\":\"952a198c-aa06-429a-889b-c32dcabe9a2e\"}',1798113024022,NULL);
INSERT INTO `auth_factors` VALUES ('4dae94c9b25bb7d387eb518a5416468a8b8c48b77c51f5aaebce229eed08e25f','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('506af8958e7e87abfe6628645cf917276aaf50c844b0520d073e6dbea5830b62','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('58077820a3b6dab510c75471e6c461e8d9c1a1a5b94735fda533580b3f1a2aad','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('6223ef7b30da3a515fa285814e07fbf988a762dc0b76ea4a58240e5ca9495154','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('68df7c6e4a964f640f8c86fe104e8a1d99ce53fdef637b4883d173df8ec3215d','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('8df251224222dae49940f4da3c27a3b642251ea3ebfb759505a33356cd7c19c4','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('97d401f12e88495f8d1e4af1e5e2ac0a9872dcc372ce2c9281e81c5fabcc2dee','a846c591-9e99-4027-868c-ccc1650a326e','totp',59937100,'fWr1J_VuYtVNz5HjnDt2dHduwlAbJbRqg4zSQYLNm_H4x3-rOKrwXnzGHX9oi6AXNEfxuGCBxBUhKpyD',1798113024072,1798113024072);
INSERT INTO `auth_factors` VALUES ('b5fe22f7ff2630cc9710904b3218ef1b8e9cfa61aeea0c8dd6044ebe869ded1f','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
INSERT INTO `auth_factors` VALUES ('bd12143d475f39a7b973cdd95af0f96b071de57dbcb2b521c8fecd426cec67f8','a846c591-9e99-4027-868c-ccc1650a326e','recovery',0,'',1798113024087,NULL);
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
INSERT INTO `auth_invitations` VALUES ('3263fa4e-bffc-4505-a502-aa2a833b1104','7051a3dcae57d5844bc71fc9fb0c461a7fe71099340eda274ed799b9594f4f0e','281dc858-f40b-4ea3-aa89-d2c6a1c0944d','invited@example.test','member','a846c591-9e99-4027-868c-ccc1650a326e',1,1798113024145,1798717824145);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','266d52fc-c2fd-458b-84ab-e836db0922ff');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','653ee195-81e6-4b10-b3db-6c173529e91e');
INSERT INTO `auth_logins` VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3','a846c591-9e99-4027-868c-ccc1650a326e');
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','c6a5729e-b78d-4616-b493-06419bd32d28');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','d26a2384-7651-4bbb-8f13-e9eb046467bd');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','d44751a7-c338-4551-b0e1-7116d3aedb56');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','d44751a7-c338-4551-b0e1-7116d3aedb56');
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
INSERT INTO `auth_members` VALUES ('281dc858-f40b-4ea3-aa89-d2c6a1c0944d','a846c591-9e99-4027-868c-ccc1650a326e','owner',NULL,1798113024120);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798112423081);
INSERT INTO `auth_migrations` VALUES (2,1798112423081);
INSERT INTO `auth_migrations` VALUES (3,1798112423081);
INSERT INTO `auth_migrations` VALUES (4,1798112423081);
INSERT INTO `auth_migrations` VALUES (5,1798112423081);
INSERT INTO `auth_migrations` VALUES (6,1798112423081);
INSERT INTO `auth_migrations` VALUES (7,1798112423081);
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
INSERT INTO `auth_one_time_tokens` VALUES ('dc020c4ab24649bdbde5f8e7e1e20e50166ae9cbc07e259a5349012f771535e3','password-reset','d44751a7-c338-4551-b0e1-7116d3aedb56','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"ac02a191-c934-4a6a-aca4-86fe8f0b38b7\"}',1798114823960);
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
INSERT INTO `auth_organizations` VALUES ('281dc858-f40b-4ea3-aa89-d2c6a1c0944d','o\'neil\\ 😀','o-neil',1798113024120);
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
INSERT INTO `auth_refresh_tokens` VALUES ('85d34c7b22c5a0ac905650ab986829b73be87f50b98b2a4fad2cd8a16e5d7727','edfa6190-dbde-495d-9e80-4089cfa5803c',1800704423674,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('8bfe10c5d44883869ea82f8d4a3fe02d5d475cc7d6d38357a2896f922ee751f2','edfa6190-dbde-495d-9e80-4089cfa5803c',1800704423647,1798112423674);
INSERT INTO `auth_refresh_tokens` VALUES ('a6aa56f961806e9256019fe05a8f47718bb151b00e19f0f511b4e0634300fe53','53f712fe-77d2-45a6-a432-e659b2c179a1',1800704423721,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('c88618cb74ae8385cf3d533aef2eace4de575fdcacd8e4a30467156945f08482','f27805cd-850e-49c3-8c03-eec07aca87f2',1800705023993,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('ef2d4c7fd019d3279503ba687b77f4f3df909291739a1dc89bb811564610ae5c','179bb8d7-87af-4fd1-bf58-22093f38647c',1800705023940,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_revision` (
  `id` int(11) NOT NULL,
  `revision` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_revision` VALUES (1,12);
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
INSERT INTO `auth_revocations` VALUES ('session','53f712fe-77d2-45a6-a432-e659b2c179a1',1,1798113323000,5);
INSERT INTO `auth_revocations` VALUES ('session','9c97d7fc-fd32-46cb-8042-c28816cbd885',2147483647,1798113323000,4);
INSERT INTO `auth_revocations` VALUES ('subject','653ee195-81e6-4b10-b3db-6c173529e91e',1798112424,1800704423741,6);
INSERT INTO `auth_revocations` VALUES ('subject','a846c591-9e99-4027-868c-ccc1650a326e',1798113025,1800705024095,11);
INSERT INTO `auth_revocations` VALUES ('subject','c6a5729e-b78d-4616-b493-06419bd32d28',1798112424,1800704423522,3);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798112424,1800704423861,8);
INSERT INTO `auth_revocations` VALUES ('subject','member:a846c591-9e99-4027-868c-ccc1650a326e',0,1798113144123,12);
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
INSERT INTO `auth_sessions` VALUES ('179bb8d7-87af-4fd1-bf58-22093f38647c','a3c5a31c-969b-4f42-b9a3-d294aee2db46',0,0,1798113023940,1798113023940,1800705023940,1798113923000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
INSERT INTO `auth_sessions` VALUES ('53f712fe-77d2-45a6-a432-e659b2c179a1','653ee195-81e6-4b10-b3db-6c173529e91e',1,0,1798112423721,1798112423721,1800704423721,1798113323000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('edfa6190-dbde-495d-9e80-4089cfa5803c','d44751a7-c338-4551-b0e1-7116d3aedb56',0,1,1798112423647,1798112423674,1800704423674,1798113323000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('f27805cd-850e-49c3-8c03-eec07aca87f2','a846c591-9e99-4027-868c-ccc1650a326e',0,0,1798113023993,1798113023993,1800705023993,1798113923000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'NV3j--qorehllORQ1D-fbB0ysqgm-AHHaXCbaCPJd50','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiEd8OhDtLxEAICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEOcrgF1fLZie0pBnJzuIRiQEgZDj\nMXh/+/Iqon8pn0f4a7E2Rii7RvJQ//nGnlEbj8oP/1EvyQFkDVieIajbOqhNwOLF\nGJmi2gc9FwL8w/wnCNyErcACsCN2WkgGlXv1wBhYDAS2nZ+t97vJbLYGjbs8zO7t\n7yNsqKgokhwGd4k5lBiNtB3CJKITjifJu//eU8wIPi2I7jt5I5O4xgXW6bxQwMM=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798112423394,1798112423394,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'FyEoeT17l2b3cqPg2bKUMuTc3SUp6s6RhhiwDBkuIRU','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAgi4EJx62v3agICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEELN2OYKm5BRpfmxueJgA6hAEgZA5\nPU5nHLg07oH6XJjiLiIWp8jYdkOGMaOuCishJ83TdqdCvb2lhlnGgwZZ2r/U3Z4B\ncsG3y0cGrCCz4qtphPjPPGIFIcX/IyL75LLzd47bIarQN6ZAXvVYDnaDY2OXfLqC\nLN9iqIH5POf5L1ZQ4dS/XjmtOly7DXFi1Hv2ygx1NrUVmnZSsdu9poituD9i7Ak=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798112423869,1798113023869,900000);
