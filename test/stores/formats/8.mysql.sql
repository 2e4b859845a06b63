-- Written by format 8. Its keys and secrets are for this test alone.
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
INSERT INTO `auth_accounts` VALUES ('414c9b21-b994-401a-b00a-b3dec0c93fde','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y','[\"USER\"]','{}',0,1798119071292,0,'6c6f636b6564006741d59772c72c4670bd','');
INSERT INTO `auth_accounts` VALUES ('5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','protected',NULL,'$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y','[\"USER\"]','{}',0,1798119672232,0,'70726f74656374656400caa7197c0cd68c0549ee','');
INSERT INTO `auth_accounts` VALUES ('6753f90d-8a18-43d6-92f0-fe45a476cf45','imported',NULL,'$2b$04$j/GivFEDkXlq5BTH0d4ulOEGZJ7Q.fkSlxioWl2rKQ4xieb4cJkmG','[\"USER\"]','{}',0,1798119071200,0,'696d706f72746564004ad006a7fa11d7b94cd6','');
INSERT INTO `auth_accounts` VALUES ('c899bb92-95b1-4676-a46a-114fa9e01b3e','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y','[\"USER\"]','{}',1,1798119071207,0,'64697361626c65640046b010e6d7c6a58bb9ea','');
INSERT INTO `auth_accounts` VALUES ('d234448d-8f5e-4d77-8101-038a38398cea','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y','[]','{}',0,1798119071662,0,'64656d6f746564004fa6b07395492d41606d','');
INSERT INTO `auth_accounts` VALUES ('fb5279b9-b585-4a21-8fc6-ffdb89378422',NULL,NULL,'','[\"USER\"]','{}',0,1798119672129,0,'','');
INSERT INTO `auth_accounts` VALUES ('fc74d302-911f-4469-b03a-b13fc4e4ebb8','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$bPueuIrr0zjqjVwxBuclRw$Lqik6aWkrpOna4pbEZ6q0PrNUIE4FDM1ynJx22hq//Y','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798119071153,1,'6f276e65696c5c20f09f98800060c8006b697d330eaf77','6f6e65406578616d706c652e746573740060c8006b697d330eaf77');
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
INSERT INTO `auth_api_keys` VALUES ('b783bf24-f32a-4ff2-8070-513faaf427a6','02abe47d9885b613724a0b42651c0556f5701c5610b42af64bf657dac352e5b8','account','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','{\"name\":\"CI\",\"hint\":\"jvlu\"}',1798119672630,9007199254740991,NULL);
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
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9dcc0000000000003d5b0382ca78','fc74d302-911f-4469-b03a-b13fc4e4ebb8','auth.register','{\"id\":\"0001a2a83f9dcc0000000000003d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.180Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fc74d302-911f-4469-b03a-b13fc4e4ebb8\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9de60000000000013d5b0382ca78','6753f90d-8a18-43d6-92f0-fe45a476cf45','auth.register','{\"id\":\"0001a2a83f9de60000000000013d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.206Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6753f90d-8a18-43d6-92f0-fe45a476cf45\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9df90000000000023d5b0382ca78','c899bb92-95b1-4676-a46a-114fa9e01b3e','auth.register','{\"id\":\"0001a2a83f9df90000000000023d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.225Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c899bb92-95b1-4676-a46a-114fa9e01b3e\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9e080000000000033d5b0382ca78','c899bb92-95b1-4676-a46a-114fa9e01b3e','auth.disable','{\"id\":\"0001a2a83f9e080000000000033d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.240Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c899bb92-95b1-4676-a46a-114fa9e01b3e\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9e460000000000043d5b0382ca78','414c9b21-b994-401a-b00a-b3dec0c93fde','auth.register','{\"id\":\"0001a2a83f9e460000000000043d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.302Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"414c9b21-b994-401a-b00a-b3dec0c93fde\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9e7f0000000000053d5b0382ca78','414c9b21-b994-401a-b00a-b3dec0c93fde','auth.login','{\"id\":\"0001a2a83f9e7f0000000000053d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.359Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"414c9b21-b994-401a-b00a-b3dec0c93fde\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9eae0000000000063d5b0382ca78','414c9b21-b994-401a-b00a-b3dec0c93fde','auth.login','{\"id\":\"0001a2a83f9eae0000000000063d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.406Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"414c9b21-b994-401a-b00a-b3dec0c93fde\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9ec60000000000073d5b0382ca78','414c9b21-b994-401a-b00a-b3dec0c93fde','auth.login','{\"id\":\"0001a2a83f9ec60000000000073d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.430Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"414c9b21-b994-401a-b00a-b3dec0c93fde\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9ee00000000000083d5b0382ca78','414c9b21-b994-401a-b00a-b3dec0c93fde','auth.login','{\"id\":\"0001a2a83f9ee00000000000083d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.456Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"414c9b21-b994-401a-b00a-b3dec0c93fde\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9efe0000000000093d5b0382ca78','414c9b21-b994-401a-b00a-b3dec0c93fde','auth.login','{\"id\":\"0001a2a83f9efe0000000000093d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.486Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"414c9b21-b994-401a-b00a-b3dec0c93fde\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9f2f00000000000a3d5b0382ca78','fc74d302-911f-4469-b03a-b13fc4e4ebb8','auth.login','{\"id\":\"0001a2a83f9f2f00000000000a3d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.535Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fc74d302-911f-4469-b03a-b13fc4e4ebb8\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9f8300000000000b3d5b0382ca78','fc74d302-911f-4469-b03a-b13fc4e4ebb8','auth.login','{\"id\":\"0001a2a83f9f8300000000000b3d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.619Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fc74d302-911f-4469-b03a-b13fc4e4ebb8\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9fa700000000000c3d5b0382ca78','fc74d302-911f-4469-b03a-b13fc4e4ebb8','auth.logout','{\"id\":\"0001a2a83f9fa700000000000c3d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.655Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fc74d302-911f-4469-b03a-b13fc4e4ebb8\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9fb800000000000d3d5b0382ca78','d234448d-8f5e-4d77-8101-038a38398cea','auth.register','{\"id\":\"0001a2a83f9fb800000000000d3d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.672Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d234448d-8f5e-4d77-8101-038a38398cea\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83f9ff600000000000e3d5b0382ca78','d234448d-8f5e-4d77-8101-038a38398cea','auth.login','{\"id\":\"0001a2a83f9ff600000000000e3d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.734Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d234448d-8f5e-4d77-8101-038a38398cea\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a83fa00d00000000000f3d5b0382ca78','d234448d-8f5e-4d77-8101-038a38398cea','auth.role_change','{\"id\":\"0001a2a83fa00d00000000000f3d5b0382ca78\",\"time\":\"2026-12-24T13:31:11.757Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d234448d-8f5e-4d77-8101-038a38398cea\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848c9430000000000103d5b0382ca78','fb5279b9-b585-4a21-8fc6-ffdb89378422','auth.register','{\"id\":\"0001a2a848c9430000000000103d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.131Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fb5279b9-b585-4a21-8fc6-ffdb89378422\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848c9590000000000113d5b0382ca78','fb5279b9-b585-4a21-8fc6-ffdb89378422','auth.link','{\"id\":\"0001a2a848c9590000000000113d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.153Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fb5279b9-b585-4a21-8fc6-ffdb89378422\",\"data\":{\"provider\":\"company\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848c9990000000000123d5b0382ca78','fb5279b9-b585-4a21-8fc6-ffdb89378422','auth.login','{\"id\":\"0001a2a848c9990000000000123d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.217Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fb5279b9-b585-4a21-8fc6-ffdb89378422\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848c9b40000000000133d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.register','{\"id\":\"0001a2a848c9b40000000000133d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.244Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848c9ea0000000000143d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.login','{\"id\":\"0001a2a848c9ea0000000000143d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.298Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848ca400000000000153d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.factor_add','{\"id\":\"0001a2a848ca400000000000153d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.384Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"passkey\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848cac50000000000163d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.factor_add','{\"id\":\"0001a2a848cac50000000000163d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.517Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"totp\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848cae10000000000173d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.organization_create','{\"id\":\"0001a2a848cae10000000000173d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.545Z\",\"action\":\"auth.organization_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"5111e9a6-a5df-419b-b7b4-d7143608feb2\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848caf60000000000183d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.invite','{\"id\":\"0001a2a848caf60000000000183d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.566Z\",\"action\":\"auth.invite\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"5111e9a6-a5df-419b-b7b4-d7143608feb2\",\"email\":\"invited@example.test\",\"role\":\"member\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a848cb3b0000000000193d5b0382ca78','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','auth.api_key_create','{\"id\":\"0001a2a848cb3b0000000000193d5b0382ca78\",\"time\":\"2026-12-24T13:41:12.635Z\",\"action\":\"auth.api_key_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0\",\"address\":\"127.0.0.1\",\"data\":{\"id\":\"b783bf24-f32a-4ff2-8070-513faaf427a6\",\"name\":\"CI\"}}',9007199254740991);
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
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798119971347);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798119971481);
INSERT INTO `auth_counters` VALUES ('invitation #65d1d74b6e01ac580b85c1a378c23a72241e7c205085340f01cefdd51c1141e2',1,1798120572567);
INSERT INTO `auth_counters` VALUES ('password-reset #60c8006b697d330eaf770694189409237316b0bdca7c60412523f965b64d60e7',1,1798120572226);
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
INSERT INTO `auth_documents` VALUES ('email-ownership','#60c8006b697d330eaf770694189409237316b0bdca7c60412523f965b64d60e7','fc74d302-911f-4469-b03a-b13fc4e4ebb8','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('foreign-hash','bcrypt 4',NULL,'{\"family\":\"bcrypt\",\"work\":4,\"decoy\":\"$2b$04$.....................................................\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','fb5279b9-b585-4a21-8fc6-ffdb89378422','{\"provider\":\"company\",\"stamp\":\"d4c3b045-768d-4c4f-a67e-72c176b50f13\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#aafccb3a7e47d17f1bf19aec43ca4cca46be7e30fb77b099ff51755378e10a75','fb5279b9-b585-4a21-8fc6-ffdb89378422','{\"value\":\"d4c3b045-768d-4c4f-a67e-72c176b50f13\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$8ochpujPAUWHVAyQlFsUvg$6gVOANey/VnN/CYZqYp+Ac3J/jaV/wAoYmPOfHjPm/A\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('passkey-handle','#caa7197c0cd68c0549ee4dd847cb67d101e08992ec7f7f74457976ff9e9aa015','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','{\"handle\":\"7sN1uUHEy47V9UVCK4xACrHerRiD2hZgTfe56VMyg68\"}');
INSERT INTO `auth_documents` VALUES ('passkeys-stamp','#caa7197c0cd68c0549ee4dd847cb67d101e08992ec7f7f74457976ff9e9aa015','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','{\"value\":\"7e3e3d3a-7fd0-4658-84ca-ab3da34952aa\"}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#60c8006b697d330eaf770694189409237316b0bdca7c60412523f965b64d60e7','fc74d302-911f-4469-b03a-b13fc4e4ebb8','{\"value\":\"11ae00da-e838-4775-89b7-92342c95eb92\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#aafccb3a7e47d17f1bf19aec43ca4cca46be7e30fb77b099ff51755378e10a75','fb5279b9-b585-4a21-8fc6-ffdb89378422','{\"value\":\"17b15dfd-79d6-4a05-ace2-15f6f57f5ff6\"}');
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
INSERT INTO `auth_factors` VALUES ('067d4762824b9dd203ee313261a3099d06f12856d7ca949234684807ae963501','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('18981f2e92a3b8b049112270051357b931398567f08d3c9655ac2e5f7e69208a','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('25e3723c71be3d364e08ffaca8d79fc66f0ae14c639bdb4c0130b26959fb9ec8','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('26facb6367591b1a516beb615a34b3cfe4926affad9e2c30b25051c49d7f7b17','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('2f4cad8a8619f3c81fe1ca4636147d4c2597965fbb4f8eeb0065036d125d5fd3','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','totp',59937322,'N9NSJopJGP9YzQuoPzVOMXzcYo59lZtVLYgjsiN3QnfXetzCPgsdMxH4FPf9aK2kVBQ4WKRsjrCuzJ9G',1798119672457,1798119672457);
INSERT INTO `auth_factors` VALUES ('4aa0dab54477ac17fb627178fbfa685e65878d36ff92d38fcd29a9b5127d217a','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('6b85c33e2769b44b149bac8989e1ece5542b0a194535155eab64f0e19b126694','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('6c1ce7787834358c05887660a55e56eba7c611308265f18e5419230cca996366','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('6fed5ab4153b9e98e1d1d5bb2fbf2a25a9020ac0178b8231dd84a6a6ce21f197','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('dceeba3ee88b8238c4c8598340706bd5161a15d05e854923208ce75e1508c06b','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','passkey',0,'{\"credentialId\":\"FxZRkwFWwO68q76XoWma6Y-JFTXHJCtR\",\"publicKey\":\"pQECAyYgASFYIDGs99ep3VATlZOWSrSmf6SQ66j0-KArvEes2tSY3bQwIlgguZYn5OJwbkxw1iuPClZ5_xk09kp_omyhWOrMVgvaLnI\",\"transports\":[],\"name\":\"Passkey\",\"backedUp\":false,\"userHandle\":\"7sN1uUHEy47V9UVCK4xACrHerRiD2hZgTfe56VMyg68\",\"stamp\":\"7e3e3d3a-7fd0-4658-84ca-ab3da34952aa\"}',1798119672349,NULL);
INSERT INTO `auth_factors` VALUES ('eb68dd8762de709a34c7ba2e3f7719d272814121f8157db760441c10542da200','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
INSERT INTO `auth_factors` VALUES ('fe51f8989bd20e1aecaac6a469e53ad1c8f3214745bd69d505757e2edef734cd','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','recovery',0,'',1798119672491,NULL);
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
INSERT INTO `auth_invitations` VALUES ('25759ef7-bbea-4cd8-9527-c9f6c1893d84','fc259662b74a328a65c23fcd8e41820f3bfe052415ca125ed4644c079f9f3a49','5111e9a6-a5df-419b-b7b4-d7143608feb2','invited@example.test','member','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0',1,1798119672562,1798724472562);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','414c9b21-b994-401a-b00a-b3dec0c93fde');
INSERT INTO `auth_logins` VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','6753f90d-8a18-43d6-92f0-fe45a476cf45');
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','c899bb92-95b1-4676-a46a-114fa9e01b3e');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','d234448d-8f5e-4d77-8101-038a38398cea');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','fc74d302-911f-4469-b03a-b13fc4e4ebb8');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','fc74d302-911f-4469-b03a-b13fc4e4ebb8');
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
INSERT INTO `auth_members` VALUES ('5111e9a6-a5df-419b-b7b4-d7143608feb2','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0','owner',NULL,1798119672529);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798119070339);
INSERT INTO `auth_migrations` VALUES (2,1798119070339);
INSERT INTO `auth_migrations` VALUES (3,1798119070339);
INSERT INTO `auth_migrations` VALUES (4,1798119070339);
INSERT INTO `auth_migrations` VALUES (5,1798119070339);
INSERT INTO `auth_migrations` VALUES (6,1798119070339);
INSERT INTO `auth_migrations` VALUES (7,1798119070339);
INSERT INTO `auth_migrations` VALUES (8,1798119070339);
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
INSERT INTO `auth_one_time_tokens` VALUES ('b3bc394acb7e83226d210a724df7647df9b9718f55c9e0d3af32db714cf08d99','password-reset','fc74d302-911f-4469-b03a-b13fc4e4ebb8','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"11ae00da-e838-4775-89b7-92342c95eb92\"}',1798121472235);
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
INSERT INTO `auth_organizations` VALUES ('5111e9a6-a5df-419b-b7b4-d7143608feb2','o\'neil\\ 😀','o-neil',1798119672529);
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
INSERT INTO `auth_refresh_tokens` VALUES ('47e9b5874316997a570b9c5a68f537b357fe9e7bcdfad11c384bf5f2d2678fd5','d4899daf-e02c-47e0-ad36-053f3a8e7ba9',1800711071626,NULL,'cea3e8e23338ec1356623c01c784109c89adbff5f8688eb57a6ed6a66fb297d0');
INSERT INTO `auth_refresh_tokens` VALUES ('5bad2e7f0f82c64594229c80fb798c6426d299a85c2e1df9dc32a6bed0e2d3a6','a6285f35-3162-4fc1-9f2c-d3794faf5d97',1800711672200,NULL,'d784ae90a45f666b80cc9b26630fa3b48d311bdc65c258c7a50a3bf68e6a0622');
INSERT INTO `auth_refresh_tokens` VALUES ('5cece8119f2eacb656ef021b3eb6a69165ee954febafb21667380224745af879','e67e0f2f-a4ec-49d4-9358-50708018094c',1800711672291,NULL,'e94d513b1f19022193d1367afc710aafe899a05fd1164fecc03f8af292787f47');
INSERT INTO `auth_refresh_tokens` VALUES ('8f745eda193a3361ba519ee541bda36809e36008e4815ae4c51f6f2816309f13','d4899daf-e02c-47e0-ad36-053f3a8e7ba9',1800711071521,1798119071626,'cea3e8e23338ec1356623c01c784109c89adbff5f8688eb57a6ed6a66fb297d0');
INSERT INTO `auth_refresh_tokens` VALUES ('d68775e32b4221597822728e61e06c5ef3c6abe76bfe9a1a855929a939c9aca0','93f8fbe3-5f60-4679-87ea-a50fb2709fec',1800711071722,NULL,'a80d15d120088bfa1222d3d510c634020561aaa0c0d052948ed1403e6a22eccb');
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
INSERT INTO `auth_revocations` VALUES ('session','93f8fbe3-5f60-4679-87ea-a50fb2709fec',1,1798119971000,5);
INSERT INTO `auth_revocations` VALUES ('session','c251c742-5e8e-4925-9593-08f7c01ef900',2147483647,1798119971000,4);
INSERT INTO `auth_revocations` VALUES ('subject','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0',1798119673,1800711672511,11);
INSERT INTO `auth_revocations` VALUES ('subject','c899bb92-95b1-4676-a46a-114fa9e01b3e',1798119072,1800711071253,3);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798119073,1800711072060,8);
INSERT INTO `auth_revocations` VALUES ('subject','d234448d-8f5e-4d77-8101-038a38398cea',1798119072,1800711071774,6);
INSERT INTO `auth_revocations` VALUES ('subject','member:5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0',0,1798119792534,12);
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
INSERT INTO `auth_sessions` VALUES ('93f8fbe3-5f60-4679-87ea-a50fb2709fec','d234448d-8f5e-4d77-8101-038a38398cea',1,0,1798119071722,1798119071722,1800711071722,1798119971000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('a6285f35-3162-4fc1-9f2c-d3794faf5d97','fb5279b9-b585-4a21-8fc6-ffdb89378422',0,0,1798119672200,1798119672200,1800711672200,1798120572000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
INSERT INTO `auth_sessions` VALUES ('d4899daf-e02c-47e0-ad36-053f3a8e7ba9','fc74d302-911f-4469-b03a-b13fc4e4ebb8',0,1,1798119071521,1798119071626,1800711071626,1798119971000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('e67e0f2f-a4ec-49d4-9358-50708018094c','5dd3ac4b-6f7c-45ba-b429-cca4261b1fb0',0,0,1798119672291,1798119672291,1800711672291,1798120572000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'wmwo0OF84Gz6kW-Q4kOxRlfsccOHjjMal3ZKgbwu2GU','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiBXMWjUqpKMwICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEDmREfsRyJWlhd0T1IgS6MwEgZAd\nQFkadlyU3fBamgasjQSHQxlZ2sgQhwVDcKPM/BcPaOneSJS5xv823hHuc+69zlb0\nuTdTGpnQTxjjQPsan+zVbuiFwmCrSCur5XuwSYhQZzUcsd7v1S5Y3903N2/bL4BD\nGkieOS7WZmnPPWfEpDZ4LMdYlAArrgrIR4yik0nm0airGQYzO3jP/45jf4ZDL9w=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798119070970,1798119070970,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'6bbVVEClehBFCxNfuiukMzhpae04veC7mk6p5-iHMx8','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhbufCoNLL3eQICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEDZj6TdFOXu6cwE0JuhJFIQEgZDL\nVXaRU5Drc6cA0ajzsdEO4I0O+JR3ceC3GCKuEPNwU6QUOoWtBOs19WBm0eeoYLyi\nWJRu09POTL1bw0j7uFeHVrFZ8BBgpnKA4WxInMJ56Bz53Xoowp0tt7HDlRx8jF7d\nvbdzGqd+gwT5t+eziCjNIeMLIY00lGigcWXqNugsydk8fsPUfvLI26iouqh+k6k=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798119072076,1798119672076,900000);
