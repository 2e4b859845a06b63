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
INSERT INTO `auth_accounts` VALUES ('31230eec-7a8c-419c-851b-e71637dcf103','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI','[\"USER\"]','{}',1,1798791452769,0,'64697361626c656400b188d1c54c1ebfd07be5','');
INSERT INTO `auth_accounts` VALUES ('3b22fe2e-1681-42d1-a3ef-f4786393b5ab',NULL,NULL,'','[\"USER\"]','{}',0,1798792052961,0,'','');
INSERT INTO `auth_accounts` VALUES ('7f3bee74-ebea-4379-ae42-05cd899513f2','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI','[]','{}',0,1798791452876,0,'64656d6f74656400aac5b150c67681bc80d2','');
INSERT INTO `auth_accounts` VALUES ('8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','protected',NULL,'$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI','[\"USER\"]','{}',0,1798792052991,0,'70726f7465637465640078cfaa9eabbd49b6e55f','');
INSERT INTO `auth_accounts` VALUES ('a069ef03-6e17-4883-8e48-8c26820dc12b','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI','[\"USER\"]','{}',0,1798791452781,0,'6c6f636b65640043ff6968b8954738ae23','');
INSERT INTO `auth_accounts` VALUES ('a5780066-18e7-4132-8e97-6b7517dcfecb',NULL,'waiting@example.test','$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI','[\"USER\"]','{}',0,1798792053336,0,'','77616974696e67406578616d706c652e7465737400b8a40787bf12ff104c98');
INSERT INTO `auth_accounts` VALUES ('b68caf31-5404-444b-b8bb-4631d87aa0fc','imported',NULL,'$2b$04$tiAPBLoZbyRniDbQ/GNWm.x/VgQGtOyzfS3ryNtfqNidn360hrDD.','[\"USER\"]','{}',0,1798791452766,0,'696d706f7274656400fe6827a4e4968ab8fefa','');
INSERT INTO `auth_accounts` VALUES ('d5411598-7e79-40c8-b45e-2dda99fb4154',NULL,'bob@acme.test','','[\"USER\"]','{}',0,1798792053235,1,'','626f624061636d652e746573740069a65581c2bac3917a19');
INSERT INTO `auth_accounts` VALUES ('debb4f35-43d7-44ba-80bd-6f10de14f4e3',NULL,'ann@private.test','','[\"USER\"]','{}',0,1798792053213,0,'','616e6e40707269766174652e7465737400d703279b45a74d859ee4');
INSERT INTO `auth_accounts` VALUES ('fcae108e-f843-404f-80d0-50868b5e19cc','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$8MrpM2w2IYGDLF7Y4P1P6g$QB+SZEMEXQ1doc7Cp0M4Yg7rfWRk2WKtX5GG07WbzQI','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798791452753,1,'6f276e65696c5c20f09f98800005061e65a99a91ced029','6f6e65406578616d706c652e746573740005061e65a99a91ced029');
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
INSERT INTO `auth_api_keys` VALUES ('fc12e0cf-c4b9-42fc-afbf-96fd62006068','a0ddfed5795046d1a69a5c9e492262660d8aaa97fc671c07527ae0cf27551941','account','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','{\"name\":\"CI\",\"hint\":\"LU49\",\"provenance\":{\"hadFactor\":false}}',1798792053316,9007199254740991,NULL);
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
INSERT INTO `auth_app_notes_notes` VALUES (1,'3b22fe2e-1681-42d1-a3ef-f4786393b5ab','o\'neil\\ 😀');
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
INSERT INTO `auth_audit_events` VALUES ('0001a2d0535857000000000000430b19b629cc','fcae108e-f843-404f-80d0-50868b5e19cc','auth.register','{\"id\":\"0001a2d0535857000000000000430b19b629cc\",\"time\":\"2027-01-01T08:17:32.759Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fcae108e-f843-404f-80d0-50868b5e19cc\",\"userName\":\"o\'neil\\\\ 😀\",\"method\":\"application\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d053585f000000000001430b19b629cc','b68caf31-5404-444b-b8bb-4631d87aa0fc','auth.register','{\"id\":\"0001a2d053585f000000000001430b19b629cc\",\"time\":\"2027-01-01T08:17:32.767Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b68caf31-5404-444b-b8bb-4631d87aa0fc\",\"userName\":\"imported\",\"method\":\"application\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d0535863000000000002430b19b629cc','31230eec-7a8c-419c-851b-e71637dcf103','auth.register','{\"id\":\"0001a2d0535863000000000002430b19b629cc\",\"time\":\"2027-01-01T08:17:32.771Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"31230eec-7a8c-419c-851b-e71637dcf103\",\"userName\":\"disabled\",\"method\":\"application\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d0535865000000000003430b19b629cc','31230eec-7a8c-419c-851b-e71637dcf103','auth.disable','{\"id\":\"0001a2d0535865000000000003430b19b629cc\",\"time\":\"2027-01-01T08:17:32.773Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"31230eec-7a8c-419c-851b-e71637dcf103\",\"userName\":\"disabled\",\"method\":\"application\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d0535870000000000004430b19b629cc','a069ef03-6e17-4883-8e48-8c26820dc12b','auth.register','{\"id\":\"0001a2d0535870000000000004430b19b629cc\",\"time\":\"2027-01-01T08:17:32.784Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a069ef03-6e17-4883-8e48-8c26820dc12b\",\"userName\":\"locked\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d053587d000000000005430b19b629cc','a069ef03-6e17-4883-8e48-8c26820dc12b','auth.login','{\"id\":\"0001a2d053587d000000000005430b19b629cc\",\"time\":\"2027-01-01T08:17:32.797Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a069ef03-6e17-4883-8e48-8c26820dc12b\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d0535885000000000006430b19b629cc','a069ef03-6e17-4883-8e48-8c26820dc12b','auth.login','{\"id\":\"0001a2d0535885000000000006430b19b629cc\",\"time\":\"2027-01-01T08:17:32.805Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a069ef03-6e17-4883-8e48-8c26820dc12b\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d053588f000000000007430b19b629cc','a069ef03-6e17-4883-8e48-8c26820dc12b','auth.login','{\"id\":\"0001a2d053588f000000000007430b19b629cc\",\"time\":\"2027-01-01T08:17:32.815Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a069ef03-6e17-4883-8e48-8c26820dc12b\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d0535896000000000008430b19b629cc','a069ef03-6e17-4883-8e48-8c26820dc12b','auth.login','{\"id\":\"0001a2d0535896000000000008430b19b629cc\",\"time\":\"2027-01-01T08:17:32.822Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a069ef03-6e17-4883-8e48-8c26820dc12b\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d053589e000000000009430b19b629cc','a069ef03-6e17-4883-8e48-8c26820dc12b','auth.login','{\"id\":\"0001a2d053589e000000000009430b19b629cc\",\"time\":\"2027-01-01T08:17:32.830Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"a069ef03-6e17-4883-8e48-8c26820dc12b\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05358a700000000000a430b19b629cc','fcae108e-f843-404f-80d0-50868b5e19cc','auth.login','{\"id\":\"0001a2d05358a700000000000a430b19b629cc\",\"time\":\"2027-01-01T08:17:32.839Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fcae108e-f843-404f-80d0-50868b5e19cc\",\"userName\":\"o\'neil\\\\ 😀\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05358b500000000000b430b19b629cc','fcae108e-f843-404f-80d0-50868b5e19cc','auth.login','{\"id\":\"0001a2d05358b500000000000b430b19b629cc\",\"time\":\"2027-01-01T08:17:32.853Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fcae108e-f843-404f-80d0-50868b5e19cc\",\"userName\":\"o\'neil\\\\ 😀\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05358c300000000000c430b19b629cc','fcae108e-f843-404f-80d0-50868b5e19cc','auth.logout','{\"id\":\"0001a2d05358c300000000000c430b19b629cc\",\"time\":\"2027-01-01T08:17:32.867Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"fcae108e-f843-404f-80d0-50868b5e19cc\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05358ce00000000000d430b19b629cc','7f3bee74-ebea-4379-ae42-05cd899513f2','auth.register','{\"id\":\"0001a2d05358ce00000000000d430b19b629cc\",\"time\":\"2027-01-01T08:17:32.878Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"7f3bee74-ebea-4379-ae42-05cd899513f2\",\"userName\":\"demoted\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05358df00000000000e430b19b629cc','7f3bee74-ebea-4379-ae42-05cd899513f2','auth.login','{\"id\":\"0001a2d05358df00000000000e430b19b629cc\",\"time\":\"2027-01-01T08:17:32.895Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"7f3bee74-ebea-4379-ae42-05cd899513f2\",\"userName\":\"demoted\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05358e600000000000f430b19b629cc','7f3bee74-ebea-4379-ae42-05cd899513f2','auth.role_change','{\"id\":\"0001a2d05358e600000000000f430b19b629cc\",\"time\":\"2027-01-01T08:17:32.902Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"7f3bee74-ebea-4379-ae42-05cd899513f2\",\"userName\":\"demoted\",\"method\":\"application\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c80e2000000000010430b19b629cc','3b22fe2e-1681-42d1-a3ef-f4786393b5ab','auth.register','{\"id\":\"0001a2d05c80e2000000000010430b19b629cc\",\"time\":\"2027-01-01T08:27:32.962Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"3b22fe2e-1681-42d1-a3ef-f4786393b5ab\",\"method\":\"provider\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c80e7000000000011430b19b629cc','3b22fe2e-1681-42d1-a3ef-f4786393b5ab','auth.link','{\"id\":\"0001a2d05c80e7000000000011430b19b629cc\",\"time\":\"2027-01-01T08:27:32.967Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"3b22fe2e-1681-42d1-a3ef-f4786393b5ab\",\"data\":{\"provider\":\"company\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c80f5000000000012430b19b629cc','3b22fe2e-1681-42d1-a3ef-f4786393b5ab','auth.login','{\"id\":\"0001a2d05c80f5000000000012430b19b629cc\",\"time\":\"2027-01-01T08:27:32.981Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"3b22fe2e-1681-42d1-a3ef-f4786393b5ab\",\"address\":\"127.0.0.1\",\"method\":\"provider\",\"data\":{\"provider\":\"company\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8101000000000013430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.register','{\"id\":\"0001a2d05c8101000000000013430b19b629cc\",\"time\":\"2027-01-01T08:27:32.993Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c810c000000000014430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.login','{\"id\":\"0001a2d05c810c000000000014430b19b629cc\",\"time\":\"2027-01-01T08:27:33.004Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"method\":\"password\"}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8126000000000015430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.factor_add','{\"id\":\"0001a2d05c8126000000000015430b19b629cc\",\"time\":\"2027-01-01T08:27:33.030Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"method\":\"self-service\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"passkey\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8140000000000016430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.factor_add','{\"id\":\"0001a2d05c8140000000000016430b19b629cc\",\"time\":\"2027-01-01T08:27:33.056Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"method\":\"self-service\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"totp\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8149000000000017430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.organization_create','{\"id\":\"0001a2d05c8149000000000017430b19b629cc\",\"time\":\"2027-01-01T08:27:33.065Z\",\"action\":\"auth.organization_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"name\":\"o\'neil\\\\ 😀\"}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8168000000000018430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.invite','{\"id\":\"0001a2d05c8168000000000018430b19b629cc\",\"time\":\"2027-01-01T08:27:33.096Z\",\"action\":\"auth.invite\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"email\":\"invited@example.test\",\"role\":\"member\"}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c818c000000000019430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.team_create','{\"id\":\"0001a2d05c818c000000000019430b19b629cc\",\"time\":\"2027-01-01T08:27:33.132Z\",\"action\":\"auth.team_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"teamId\":\"03b8db83-fcb7-4b9f-b836-0a8e2b7be32e\",\"name\":\"o\'neil\\\\ 😀\"}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c819400000000001a430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.custom_role_create','{\"id\":\"0001a2d05c819400000000001a430b19b629cc\",\"time\":\"2027-01-01T08:27:33.140Z\",\"action\":\"auth.custom_role_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"roleId\":\"565d6bf4-a430-483b-a5f0-3006e5650937\",\"name\":\"o\'neil\\\\ 😀\",\"permissions\":[\"pay\"]}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c819a00000000001b430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.team_member_add','{\"id\":\"0001a2d05c819a00000000001b430b19b629cc\",\"time\":\"2027-01-01T08:27:33.146Z\",\"action\":\"auth.team_member_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"teamId\":\"03b8db83-fcb7-4b9f-b836-0a8e2b7be32e\",\"name\":\"o\'neil\\\\ 😀\"}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81a000000000001c430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.member_custom_roles','{\"id\":\"0001a2d05c81a000000000001c430b19b629cc\",\"time\":\"2027-01-01T08:27:33.152Z\",\"action\":\"auth.member_custom_roles\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"customRoles\":[\"565d6bf4-a430-483b-a5f0-3006e5650937\"],\"from\":[],\"to\":[\"o\'neil\\\\ 😀\"]}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81ae00000000001d430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.webhook_create','{\"id\":\"0001a2d05c81ae00000000001d430b19b629cc\",\"time\":\"2027-01-01T08:27:33.166Z\",\"action\":\"auth.webhook_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"webhookId\":\"284be454-3c0b-479f-901d-cac0f2335800\",\"host\":\"hooks.example.test\"}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81b400000000001e430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.organization_create','{\"id\":\"0001a2d05c81b400000000001e430b19b629cc\",\"time\":\"2027-01-01T08:27:33.172Z\",\"action\":\"auth.organization_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"name\":\"Acme\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81ba00000000001f430b19b629cc',NULL,'auth.domain_add','{\"id\":\"0001a2d05c81ba00000000001f430b19b629cc\",\"time\":\"2027-01-01T08:27:33.178Z\",\"action\":\"auth.domain_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"domainId\":\"23f77a0e-f0bd-4017-8c84-4f39d14970d5\",\"name\":\"acme.test\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81bb000000000020430b19b629cc',NULL,'auth.domain_verify','{\"id\":\"0001a2d05c81bb000000000020430b19b629cc\",\"time\":\"2027-01-01T08:27:33.179Z\",\"action\":\"auth.domain_verify\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"domainId\":\"23f77a0e-f0bd-4017-8c84-4f39d14970d5\",\"name\":\"acme.test\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81c0000000000021430b19b629cc',NULL,'auth.connection_create','{\"id\":\"0001a2d05c81c0000000000021430b19b629cc\",\"time\":\"2027-01-01T08:27:33.184Z\",\"action\":\"auth.connection_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"connectionId\":\"4d097d89-6eec-4711-874e-6dc2321ebc11\",\"protocol\":\"oidc\",\"issuer\":\"https://id.acme.test\",\"enabled\":false,\"defaultRole\":\"member\",\"trustMfa\":false}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81c8000000000022430b19b629cc',NULL,'auth.connection_update','{\"id\":\"0001a2d05c81c8000000000022430b19b629cc\",\"time\":\"2027-01-01T08:27:33.192Z\",\"action\":\"auth.connection_update\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"connectionId\":\"4d097d89-6eec-4711-874e-6dc2321ebc11\",\"protocol\":\"oidc\",\"issuer\":\"https://id.acme.test\",\"enabled\":true,\"defaultRole\":\"member\",\"trustMfa\":false}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81d6000000000023430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.directory_create','{\"id\":\"0001a2d05c81d6000000000023430b19b629cc\",\"time\":\"2027-01-01T08:27:33.206Z\",\"action\":\"auth.directory_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"userName\":\"protected\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"directoryId\":\"c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a\",\"defaultRole\":\"member\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81df000000000024430b19b629cc','debb4f35-43d7-44ba-80bd-6f10de14f4e3','auth.register','{\"id\":\"0001a2d05c81df000000000024430b19b629cc\",\"time\":\"2027-01-01T08:27:33.215Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"debb4f35-43d7-44ba-80bd-6f10de14f4e3\",\"userName\":\"ann@acme.test\",\"method\":\"directory\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81e8000000000025430b19b629cc','debb4f35-43d7-44ba-80bd-6f10de14f4e3','auth.member_add','{\"id\":\"0001a2d05c81e8000000000025430b19b629cc\",\"time\":\"2027-01-01T08:27:33.224Z\",\"action\":\"auth.member_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"userId\":\"debb4f35-43d7-44ba-80bd-6f10de14f4e3\",\"userName\":\"ann@acme.test\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"role\":\"member\",\"directoryId\":\"c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81f4000000000026430b19b629cc','d5411598-7e79-40c8-b45e-2dda99fb4154','auth.register','{\"id\":\"0001a2d05c81f4000000000026430b19b629cc\",\"time\":\"2027-01-01T08:27:33.236Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d5411598-7e79-40c8-b45e-2dda99fb4154\",\"userName\":\"bob@acme.test\",\"method\":\"directory\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c81f9000000000027430b19b629cc','d5411598-7e79-40c8-b45e-2dda99fb4154','auth.member_add','{\"id\":\"0001a2d05c81f9000000000027430b19b629cc\",\"time\":\"2027-01-01T08:27:33.241Z\",\"action\":\"auth.member_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"userId\":\"d5411598-7e79-40c8-b45e-2dda99fb4154\",\"userName\":\"bob@acme.test\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"role\":\"member\",\"directoryId\":\"c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8205000000000028430b19b629cc',NULL,'auth.team_create','{\"id\":\"0001a2d05c8205000000000028430b19b629cc\",\"time\":\"2027-01-01T08:27:33.253Z\",\"action\":\"auth.team_create\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"teamId\":\"0511d181-5a2e-4b18-83c3-59c5b07c390a\",\"name\":\"Sales\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c8209000000000029430b19b629cc','debb4f35-43d7-44ba-80bd-6f10de14f4e3','auth.team_member_add','{\"id\":\"0001a2d05c8209000000000029430b19b629cc\",\"time\":\"2027-01-01T08:27:33.257Z\",\"action\":\"auth.team_member_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"userId\":\"debb4f35-43d7-44ba-80bd-6f10de14f4e3\",\"userName\":\"ann@acme.test\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"teamId\":\"0511d181-5a2e-4b18-83c3-59c5b07c390a\",\"name\":\"Sales\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c821b00000000002a430b19b629cc','d5411598-7e79-40c8-b45e-2dda99fb4154','auth.member_remove','{\"id\":\"0001a2d05c821b00000000002a430b19b629cc\",\"time\":\"2027-01-01T08:27:33.275Z\",\"action\":\"auth.member_remove\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"userId\":\"d5411598-7e79-40c8-b45e-2dda99fb4154\",\"userName\":\"bob@acme.test\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\"}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c822300000000002b430b19b629cc',NULL,'auth.security_update','{\"id\":\"0001a2d05c822300000000002b430b19b629cc\",\"time\":\"2027-01-01T08:27:33.283Z\",\"action\":\"auth.security_update\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"data\":{\"organizationId\":\"7ae27f47-8d7c-4f57-a8fb-33cee7d740ac\",\"from\":{\"requireSso\":false,\"requireMfa\":false,\"maxAge\":null},\"to\":{\"requireSso\":true,\"requireMfa\":false,\"maxAge\":null}}}',9007199254740991,'','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c822d00000000002c430b19b629cc','debb4f35-43d7-44ba-80bd-6f10de14f4e3','auth.update','{\"id\":\"0001a2d05c822d00000000002c430b19b629cc\",\"time\":\"2027-01-01T08:27:33.293Z\",\"action\":\"auth.update\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"debb4f35-43d7-44ba-80bd-6f10de14f4e3\",\"userName\":\"ann@private.test\",\"method\":\"application\",\"data\":{\"fields\":[\"email\",\"emailVerified\"],\"from\":{\"email\":\"ann@acme.test\",\"emailVerified\":true},\"to\":{\"email\":\"ann@private.test\",\"emailVerified\":false}}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c823500000000002d430b19b629cc','debb4f35-43d7-44ba-80bd-6f10de14f4e3','auth.member_add','{\"id\":\"0001a2d05c823500000000002d430b19b629cc\",\"time\":\"2027-01-01T08:27:33.301Z\",\"action\":\"auth.member_add\",\"level\":\"info\",\"outcome\":\"success\",\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"userId\":\"debb4f35-43d7-44ba-80bd-6f10de14f4e3\",\"userName\":\"ann@private.test\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"role\":\"member\"}}',9007199254740991,'','cccb46fa-3bcb-4d74-9897-524208bd2609');
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c824500000000002e430b19b629cc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','auth.api_key_create','{\"id\":\"0001a2d05c824500000000002e430b19b629cc\",\"time\":\"2027-01-01T08:27:33.317Z\",\"action\":\"auth.api_key_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"8b3a1160-01e7-44a6-a83d-0ad3e6551ea6\",\"address\":\"127.0.0.1\",\"data\":{\"id\":\"fc12e0cf-c4b9-42fc-afbf-96fd62006068\",\"name\":\"CI\"}}',9007199254740991,'',NULL);
INSERT INTO `auth_audit_events` VALUES ('0001a2d05c825a00000000002f430b19b629cc','a5780066-18e7-4132-8e97-6b7517dcfecb','auth.register','{\"id\":\"0001a2d05c825a00000000002f430b19b629cc\",\"time\":\"2027-01-01T08:27:33.338Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a5780066-18e7-4132-8e97-6b7517dcfecb\",\"userName\":\"waiting@example.test\",\"method\":\"password\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991,'',NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_bound_members` (
  `domain_id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `user_id` varchar(255) NOT NULL,
  `member_since` bigint(20) NOT NULL,
  PRIMARY KEY (`domain_id`,`user_id`),
  KEY `auth_sso_9` (`organization_id`,`user_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_bound_members` VALUES ('23f77a0e-f0bd-4017-8c84-4f39d14970d5','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','debb4f35-43d7-44ba-80bd-6f10de14f4e3',1798792053223);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_connection_links` (
  `connection_id` varchar(255) NOT NULL,
  `link_key` varchar(255) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`connection_id`,`link_key`),
  KEY `auth_sso_6` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_connections` (
  `id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `type` varchar(255) NOT NULL,
  `base_url` longtext NOT NULL,
  `provider` longtext DEFAULT NULL,
  `secret` longtext DEFAULT NULL,
  `default_role` varchar(255) NOT NULL,
  `trust_mfa` int(11) NOT NULL,
  `enabled_at` bigint(20) DEFAULT NULL,
  `generation` bigint(20) NOT NULL,
  `link_epoch` bigint(20) NOT NULL,
  `tested_at` bigint(20) DEFAULT NULL,
  `checked_at` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_sso_5` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_connections` VALUES ('4d097d89-6eec-4711-874e-6dc2321ebc11','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','oidc','https://auth.example.test/auth/sso','{\"issuer\":\"https://id.acme.test\",\"clientId\":\"app\"}','YvUK5gQKUxTKcp3sWAoCePa2g0Tg6_jRCkv25w6hjCTqO5xs','member',0,1798792053192,0,0,NULL,NULL,1798792053184);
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
INSERT INTO `auth_counters` VALUES ('email-verification #b8a40787bf12ff104c98e60fdfe46198e9091c68eca3c599a3c889c4daa7b8ba',0,0);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798792352790);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798792352828);
INSERT INTO `auth_counters` VALUES ('guess 18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13',0,0);
INSERT INTO `auth_counters` VALUES ('guess 5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112',0,0);
INSERT INTO `auth_counters` VALUES ('guess 9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3',0,0);
INSERT INTO `auth_counters` VALUES ('guess codes#78cfaa9eabbd49b6e55facdfa2030b7aaba1c3024d6048d18015aaff550c9c12',0,0);
INSERT INTO `auth_counters` VALUES ('invitation #dbf25a3b8246498f468d8b0926241dc9206db921573a6af3489648a4c147e1c8',1,1798792953082);
INSERT INTO `auth_counters` VALUES ('lock #05061e65a99a91ced029dce28030ee33c30e32f295c14973e9feb4d2fcabcc49',0,0);
INSERT INTO `auth_counters` VALUES ('lock #0e02e5d4c346c889a91bcb13ed7e99154968c79fb01d585f3ff8c956b55ed75a',0,0);
INSERT INTO `auth_counters` VALUES ('lock #10f48e1fe82cb6639f6112c383920e5f8ad1d6527a04bb344adfd833b06e60f0',0,0);
INSERT INTO `auth_counters` VALUES ('lock #3060bb6edd40a97392c92ee9cd341ea6f57729861053fa22d8c0a570b214adc6',0,0);
INSERT INTO `auth_counters` VALUES ('lock #37ffe48553e7368186ff88dd288a659c2dc79f5520b98830911e78f839015b9d',0,0);
INSERT INTO `auth_counters` VALUES ('lock #69a65581c2bac3917a199adedbb902adc5eee6b29baf3c79618e91032be85815',0,0);
INSERT INTO `auth_counters` VALUES ('lock #78cfaa9eabbd49b6e55facdfa2030b7aaba1c3024d6048d18015aaff550c9c12',0,0);
INSERT INTO `auth_counters` VALUES ('lock #7fcd34f96337533c1f0bb6c71ac008ebdbc56956e0d3cfb5e9fe4357d9c12fce',0,0);
INSERT INTO `auth_counters` VALUES ('lock #a772a6dd6f7e0b6992ceecc3c665eca8e9f93256800e33f95238342f937d98c7',0,0);
INSERT INTO `auth_counters` VALUES ('lock #aac5b150c67681bc80d25549318edcf9fd8a43be2de49f84e8329cbf73128dea',0,0);
INSERT INTO `auth_counters` VALUES ('lock #b188d1c54c1ebfd07be57afd523abbfd299e1920e65574b9380f4366b5e60605',0,0);
INSERT INTO `auth_counters` VALUES ('lock #b8a40787bf12ff104c98e60fdfe46198e9091c68eca3c599a3c889c4daa7b8ba',0,0);
INSERT INTO `auth_counters` VALUES ('lock #d703279b45a74d859ee49eb3d0c2e4e30bb62e7a36d94e71ccb7e97114e99aaf',0,0);
INSERT INTO `auth_counters` VALUES ('lock #e9cecc75ceaf4d672ec108eae482ee53c424fba243a1d58d04ba828b2a482182',0,0);
INSERT INTO `auth_counters` VALUES ('lock #fa28d0e41fb23daab61c263b6532d5c9ab677d197acd9ffbce7dfc5d60cdc543',1,1235348947);
INSERT INTO `auth_counters` VALUES ('locked 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',1,1798792352829);
INSERT INTO `auth_counters` VALUES ('mail 19ac1d8d-0b03-4f4a-9c81-af96fa303784',1,1798792953082);
INSERT INTO `auth_counters` VALUES ('mail c716d63f-68b4-49de-96dd-6f2669f09678',1,1798792952989);
INSERT INTO `auth_counters` VALUES ('password-reset #05061e65a99a91ced029dce28030ee33c30e32f295c14973e9feb4d2fcabcc49',1,1798792952989);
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
INSERT INTO `auth_custom_role_members` VALUES ('565d6bf4-a430-483b-a5f0-3006e5650937','cccb46fa-3bcb-4d74-9897-524208bd2609','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6',1798792053063);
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
INSERT INTO `auth_custom_roles` VALUES ('565d6bf4-a430-483b-a5f0-3006e5650937','cccb46fa-3bcb-4d74-9897-524208bd2609','o\'neil\\ 😀',1798792053138,'[\"pay\"]');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_directories` (
  `id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `url` longtext NOT NULL,
  `token_hash` varchar(255) DEFAULT NULL,
  `token_holder` varchar(255) NOT NULL,
  `default_role` varchar(255) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_scim_2` (`organization_id`),
  KEY `auth_scim_3` (`token_holder`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_directories` VALUES ('c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','http://127.0.0.1:39043/auth/scim/c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a','ce47f7ce98e8e3b614ad1c690e90f32e27cde9ac4572c2deeae01dc4031e7b49','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','member',1798792053206);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_directory_dismissals` (
  `organization_id` varchar(255) NOT NULL,
  `address_key` varchar(255) NOT NULL,
  PRIMARY KEY (`organization_id`,`address_key`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_directory_dismissals` VALUES ('7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','30faa530b67544f2623be2eca0e7df1f2e2eccf0057dcfe852b4905717c50b91');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_directory_groups` (
  `id` varchar(255) NOT NULL,
  `directory_id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `name_key` varchar(255) NOT NULL,
  `external_key` varchar(255) DEFAULT NULL,
  `attributes` longtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  `team_id` varchar(255) DEFAULT NULL,
  `role` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_scim_12` (`directory_id`,`id`),
  KEY `auth_scim_13` (`team_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_directory_groups` VALUES ('01a2d05c-8202-701b-aeed-bf662fcd0041','c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','5f4b28ea5aeb5a1264f051c5799eca1dfd3345fc367593b5cb808580573bfcec',NULL,'{\"displayName\":\"Sales\",\"members\":[]}',1798792053250,1798792053250,'0511d181-5a2e-4b18-83c3-59c5b07c390a',NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_directory_members` (
  `group_id` varchar(255) NOT NULL,
  `member_id` varchar(255) NOT NULL,
  `account_id` varchar(255) DEFAULT NULL,
  `attributes` longtext NOT NULL,
  PRIMARY KEY (`group_id`,`member_id`),
  KEY `auth_scim_14` (`account_id`),
  KEY `auth_scim_15` (`member_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_directory_members` VALUES ('01a2d05c-8202-701b-aeed-bf662fcd0041','01a2d05c-81e1-7016-b68f-51aa32845019','debb4f35-43d7-44ba-80bd-6f10de14f4e3','{\"value\":\"01a2d05c-81e1-7016-b68f-51aa32845019\"}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_directory_requests` (
  `id` varchar(255) NOT NULL,
  `directory_id` varchar(255) NOT NULL,
  `is_error` int(11) NOT NULL,
  `details` longtext NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_scim_18` (`directory_id`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_directory_requests` VALUES ('01a2d05c-81ed-7017-a383-4a2d6ae48b6a','c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a',0,'{\"method\":\"POST\",\"path\":\"/Users\",\"status\":201,\"time\":\"2027-01-01T08:27:33.229Z\"}');
INSERT INTO `auth_directory_requests` VALUES ('01a2d05c-81fc-701a-9dbe-112b8a431223','c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a',0,'{\"method\":\"POST\",\"path\":\"/Users\",\"status\":201,\"time\":\"2027-01-01T08:27:33.244Z\"}');
INSERT INTO `auth_directory_requests` VALUES ('01a2d05c-820c-701c-bb25-c83fc2352e61','c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a',0,'{\"method\":\"POST\",\"path\":\"/Groups\",\"status\":201,\"time\":\"2027-01-01T08:27:33.260Z\"}');
INSERT INTO `auth_directory_requests` VALUES ('01a2d05c-821e-701d-bd72-0f00a2621798','c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a',0,'{\"method\":\"DELETE\",\"path\":\"/Users/01a2d05c-81f6-7019-b2a9-957f647183b3\",\"status\":204,\"time\":\"2027-01-01T08:27:33.278Z\"}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_directory_users` (
  `id` varchar(255) NOT NULL,
  `directory_id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `name_key` varchar(255) NOT NULL,
  `external_key` varchar(255) DEFAULT NULL,
  `attributes` longtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `updated_at` bigint(20) NOT NULL,
  `active` int(11) NOT NULL,
  `work_key` varchar(255) DEFAULT NULL,
  `address_key` varchar(255) DEFAULT NULL,
  `user_id` varchar(255) DEFAULT NULL,
  `account_id` varchar(255) DEFAULT NULL,
  `invitation_id` varchar(255) DEFAULT NULL,
  `granted_role` varchar(255) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_scim_6` (`name_key`),
  KEY `auth_scim_4` (`account_id`),
  KEY `auth_scim_5` (`directory_id`,`id`),
  KEY `auth_scim_7` (`external_key`),
  KEY `auth_scim_8` (`work_key`),
  KEY `auth_scim_9` (`address_key`),
  KEY `auth_scim_10` (`user_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_directory_users` VALUES ('01a2d05c-81e1-7016-b68f-51aa32845019','c0c35dd9-f81a-40e4-9435-3f3f1ce65e5a','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','4228b26c56c106173da43fbbe62a73d9a107c07c37ef31ea6f8cd176eceefb61',NULL,'{\"active\":true,\"userName\":\"ann@acme.test\",\"title\":\"o\'neil\\\\ 😀\"}',1798792053217,1798792053217,1,NULL,'27a4a138bedf31047df06b2f7f09eea1e8160c973051f226d8016d8ae8f30031','debb4f35-43d7-44ba-80bd-6f10de14f4e3','debb4f35-43d7-44ba-80bd-6f10de14f4e3',NULL,NULL);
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
INSERT INTO `auth_documents` VALUES ('email-doubt','#d703279b45a74d859ee49eb3d0c2e4e30bb62e7a36d94e71ccb7e97114e99aaf','debb4f35-43d7-44ba-80bd-6f10de14f4e3','{}');
INSERT INTO `auth_documents` VALUES ('email-ownership','#05061e65a99a91ced029dce28030ee33c30e32f295c14973e9feb4d2fcabcc49','fcae108e-f843-404f-80d0-50868b5e19cc','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('email-ownership','#69a65581c2bac3917a199adedbb902adc5eee6b29baf3c79618e91032be85815','d5411598-7e79-40c8-b45e-2dda99fb4154','{\"email\":\"2bbeb3de67aee674b013a0e423d895cedef775d8085d15b1729efcebc57804e0\"}');
INSERT INTO `auth_documents` VALUES ('email-ownership','#d703279b45a74d859ee49eb3d0c2e4e30bb62e7a36d94e71ccb7e97114e99aaf','debb4f35-43d7-44ba-80bd-6f10de14f4e3','{\"email\":\"e4d5f987a8d70fa3da8c16531c1fff966f7db6137d582d6445b833650ca0ac5a\"}');
INSERT INTO `auth_documents` VALUES ('foreign-hash','bcrypt 4',NULL,'{\"family\":\"bcrypt\",\"work\":4,\"decoy\":\"$2b$04$.....................................................\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','3b22fe2e-1681-42d1-a3ef-f4786393b5ab','{\"provider\":\"company\",\"stamp\":\"79cfdcd1-b6ea-45e1-a1c2-fd65c8cfe326\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#0e02e5d4c346c889a91bcb13ed7e99154968c79fb01d585f3ff8c956b55ed75a','3b22fe2e-1681-42d1-a3ef-f4786393b5ab','{\"value\":\"79cfdcd1-b6ea-45e1-a1c2-fd65c8cfe326\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$GvtIrfNJRbbgziGYPFHdjA$QP3juzD5RtJc3oj+/TS2QdwyhJvJBLjdUG9HtI9rLUI\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('oauth-configured-clients','recorded',NULL,'{}');
INSERT INTO `auth_documents` VALUES ('passkey-handle','#78cfaa9eabbd49b6e55facdfa2030b7aaba1c3024d6048d18015aaff550c9c12','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','{\"handle\":\"Mlfp2kvS2PpKa1Hv79H5uw0Uh4YiPUa8tOQB6wIA6X0\"}');
INSERT INTO `auth_documents` VALUES ('passkeys-stamp','#78cfaa9eabbd49b6e55facdfa2030b7aaba1c3024d6048d18015aaff550c9c12','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','{\"value\":\"0f4fb015-50b4-4932-bb79-3ec0deb6b2e9\"}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#05061e65a99a91ced029dce28030ee33c30e32f295c14973e9feb4d2fcabcc49','fcae108e-f843-404f-80d0-50868b5e19cc','{\"value\":\"de030b13-41aa-40e8-9439-758ef87fc459\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#0e02e5d4c346c889a91bcb13ed7e99154968c79fb01d585f3ff8c956b55ed75a','3b22fe2e-1681-42d1-a3ef-f4786393b5ab','{\"value\":\"49a53248-9f10-4305-8750-f2bb26358d84\"}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_domains` (
  `id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  `name` varchar(255) NOT NULL,
  `proof` varchar(255) NOT NULL,
  `verified_name` varchar(255) DEFAULT NULL,
  `checked_at` bigint(20) DEFAULT NULL,
  `missing_since` bigint(20) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_sso_3` (`verified_name`),
  KEY `auth_sso_2` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_domains` VALUES ('23f77a0e-f0bd-4017-8c84-4f39d14970d5','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','acme.test','3f2fba56481d9fd99711fb34c28c0d55','acme.test',NULL,NULL,1798792053178);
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
INSERT INTO `auth_factors` VALUES ('1322bf9169e3df3b82cce495ececed2bb3b4c1eacddf16739a4c781a56c4a834','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('16ca64161ecda244402812d5f3acf48e9bd9ec1acb8fc172cba48b341fcfc491','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('24af98c00f028e45163681a634891145489e361401b5dfeca6ee23e4f270b5be','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('6af0f7e344e1f61b2b1cf1618b5c6df34ebb77ed932cfe5a7ca214c5890464dc','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','passkey',0,'{\"credentialId\":\"KRep-EeoJv5F39A7kXbpeGPQNeURNgOb\",\"publicKey\":\"pQECAyYgASFYIG93JIr7x0sgnJNWbryyOueWxZojIEjQuTG3rnyy5W5YIlggRH-t2Cd4pyDiB9bbFYNfSvBnDbnoEzwIyM6zIQZf2pk\",\"transports\":[],\"name\":\"Passkey\",\"backedUp\":false,\"userHandle\":\"Mlfp2kvS2PpKa1Hv79H5uw0Uh4YiPUa8tOQB6wIA6X0\",\"stamp\":\"0f4fb015-50b4-4932-bb79-3ec0deb6b2e9\"}',1798792053026,NULL);
INSERT INTO `auth_factors` VALUES ('79de886388433c582594e53cf495b701df13cc3092870d4cfc5303285e255f74','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('80b9e19ce390f7188ec8dce405618b7f4fee5ffdd4f9136d3b280c6f40735460','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('8a81686daf94ee50a7cf8152602fd7f90888380636cbd4919e3ce97d1524fcb2','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','totp',59959735,'5Ehwn9TNSYMEofxq_schfCSG4dYnOiTWCA1y29Z4HfR-PgPlA4r6QhQSZyYct_ntldyH-pry5L7TLVE-',1798792053047,1798792053047);
INSERT INTO `auth_factors` VALUES ('a82d2568d8eaf20929876182d1ae6be8cb275e434350d44a49d5aa605566ca63','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('bc4ef5491ef23853f733300ae3cfd533027440f50d065375b11ab348e73f04b4','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('c08c0d37269567c2023dae5743fae32f0165c4c26d71122958749d52b4046a9b','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('dbbb358452140a7d3dff98b0cab54e55c2016bbbfb5892fb659eddcde50aea0f','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
INSERT INTO `auth_factors` VALUES ('f506615fe151eaf7b19ff98bf0ad1ad70c947afe1b99d9a9c77b013744c0f0ed','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','recovery',0,'',1798792053054,NULL);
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
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',1,'{\"createTable\":\"custom_roles\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"name\":\"string\",\"created_at\":\"integer\",\"permissions\":\"text\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',2,'{\"table\":\"custom_roles\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',3,'{\"createTable\":\"custom_role_members\",\"columns\":{\"role_id\":\"string\",\"organization_id\":\"string\",\"user_id\":\"string\",\"member_since\":\"integer\"},\"primaryKey\":[\"role_id\",\"user_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',4,'{\"table\":\"custom_role_members\",\"createIndex\":[\"user_id\",\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.roles',5,'{\"table\":\"custom_role_members\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',1,'{\"createTable\":\"directories\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"url\":\"text\",\"token_hash\":\"string?\",\"token_holder\":\"string\",\"default_role\":\"string\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',2,'{\"table\":\"directories\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',3,'{\"table\":\"directories\",\"createIndex\":[\"token_holder\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',4,'{\"createTable\":\"directory_users\",\"columns\":{\"id\":\"string\",\"directory_id\":\"string\",\"organization_id\":\"string\",\"name_key\":\"string\",\"external_key\":\"string?\",\"attributes\":\"text\",\"created_at\":\"integer\",\"updated_at\":\"integer\",\"active\":\"boolean\",\"work_key\":\"string?\",\"address_key\":\"string?\",\"user_id\":\"string?\",\"account_id\":\"string?\",\"invitation_id\":\"string?\",\"granted_role\":\"string?\"},\"primaryKey\":[\"id\"],\"accountColumn\":\"account_id\"}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',5,'{\"table\":\"directory_users\",\"createIndex\":[\"directory_id\",\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',6,'{\"table\":\"directory_users\",\"createIndex\":[\"name_key\"],\"unique\":true}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',7,'{\"table\":\"directory_users\",\"createIndex\":[\"external_key\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',8,'{\"table\":\"directory_users\",\"createIndex\":[\"work_key\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',9,'{\"table\":\"directory_users\",\"createIndex\":[\"address_key\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',10,'{\"table\":\"directory_users\",\"createIndex\":[\"user_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',11,'{\"createTable\":\"directory_groups\",\"columns\":{\"id\":\"string\",\"directory_id\":\"string\",\"organization_id\":\"string\",\"name_key\":\"string\",\"external_key\":\"string?\",\"attributes\":\"text\",\"created_at\":\"integer\",\"updated_at\":\"integer\",\"team_id\":\"string?\",\"role\":\"string?\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',12,'{\"table\":\"directory_groups\",\"createIndex\":[\"directory_id\",\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',13,'{\"table\":\"directory_groups\",\"createIndex\":[\"team_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',14,'{\"createTable\":\"directory_members\",\"columns\":{\"group_id\":\"string\",\"member_id\":\"string\",\"account_id\":\"string?\",\"attributes\":\"text\"},\"primaryKey\":[\"group_id\",\"member_id\"],\"accountColumn\":\"account_id\"}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',15,'{\"table\":\"directory_members\",\"createIndex\":[\"member_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',16,'{\"createTable\":\"directory_dismissals\",\"columns\":{\"organization_id\":\"string\",\"address_key\":\"string\"},\"primaryKey\":[\"organization_id\",\"address_key\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',17,'{\"createTable\":\"directory_requests\",\"columns\":{\"id\":\"string\",\"directory_id\":\"string\",\"is_error\":\"boolean\",\"details\":\"text\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.scim',18,'{\"table\":\"directory_requests\",\"createIndex\":[\"directory_id\",\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',1,'{\"createTable\":\"domains\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"name\":\"string\",\"proof\":\"string\",\"verified_name\":\"string?\",\"checked_at\":\"integer?\",\"missing_since\":\"integer?\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',2,'{\"table\":\"domains\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',3,'{\"table\":\"domains\",\"createIndex\":[\"verified_name\"],\"unique\":true}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',4,'{\"createTable\":\"connections\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"type\":\"string\",\"base_url\":\"text\",\"provider\":\"text?\",\"secret\":\"text?\",\"default_role\":\"string\",\"trust_mfa\":\"boolean\",\"enabled_at\":\"integer?\",\"generation\":\"integer\",\"link_epoch\":\"integer\",\"tested_at\":\"integer?\",\"checked_at\":\"integer?\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',5,'{\"table\":\"connections\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',6,'{\"createTable\":\"connection_links\",\"columns\":{\"connection_id\":\"string\",\"link_key\":\"string\",\"account_id\":\"string\"},\"primaryKey\":[\"connection_id\",\"link_key\"],\"accountColumn\":\"account_id\"}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',7,'{\"createTable\":\"organization_security\",\"columns\":{\"organization_id\":\"string\",\"require_sso\":\"boolean\",\"require_mfa\":\"boolean\",\"max_age\":\"integer?\"},\"primaryKey\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',8,'{\"createTable\":\"bound_members\",\"columns\":{\"domain_id\":\"string\",\"organization_id\":\"string\",\"user_id\":\"string\",\"member_since\":\"integer\"},\"primaryKey\":[\"domain_id\",\"user_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',9,'{\"table\":\"bound_members\",\"createIndex\":[\"organization_id\",\"user_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',10,'{\"createTable\":\"former_members\",\"columns\":{\"account_id\":\"string\",\"organization_id\":\"string\"},\"primaryKey\":[\"account_id\",\"organization_id\"],\"accountColumn\":\"account_id\"}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.sso',11,'{\"table\":\"former_members\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',1,'{\"createTable\":\"teams\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"name\":\"string\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',2,'{\"table\":\"teams\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',3,'{\"createTable\":\"team_members\",\"columns\":{\"team_id\":\"string\",\"organization_id\":\"string\",\"user_id\":\"string\",\"member_since\":\"integer\"},\"primaryKey\":[\"team_id\",\"user_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',4,'{\"table\":\"team_members\",\"createIndex\":[\"user_id\",\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.teams',5,'{\"table\":\"team_members\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',1,'{\"createTable\":\"webhooks\",\"columns\":{\"id\":\"string\",\"organization_id\":\"string\",\"url\":\"text\",\"events\":\"text\",\"secret\":\"text\",\"former_secret\":\"text?\",\"former_until\":\"integer?\",\"enabled\":\"boolean\",\"created_at\":\"integer\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',2,'{\"table\":\"webhooks\",\"createIndex\":[\"organization_id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',3,'{\"createTable\":\"webhook_deliveries\",\"columns\":{\"id\":\"string\",\"webhook_id\":\"string\",\"body\":\"text\",\"status\":\"string\",\"tries\":\"integer\",\"answer\":\"string?\",\"tried_at\":\"integer?\"},\"primaryKey\":[\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('auth.webhooks',4,'{\"table\":\"webhook_deliveries\",\"createIndex\":[\"webhook_id\",\"id\"]}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('notes',1,'{\"createTable\":\"notes\",\"columns\":{\"id\":\"integer\",\"owner\":\"string\"},\"primaryKey\":[\"id\"],\"accountColumn\":\"owner\"}',1798791452343);
INSERT INTO `auth_feature_migrations` VALUES ('notes',2,'{\"table\":\"notes\",\"addColumn\":\"text\",\"type\":\"text?\"}',1798791452343);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_former_members` (
  `account_id` varchar(255) NOT NULL,
  `organization_id` varchar(255) NOT NULL,
  PRIMARY KEY (`account_id`,`organization_id`),
  KEY `auth_sso_11` (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_former_members` VALUES ('d5411598-7e79-40c8-b45e-2dda99fb4154','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac');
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
INSERT INTO `auth_invitations` VALUES ('46c22da2-3fe9-40ad-bf3c-827492df37ce','a56daa23b81c8d905edad4edda4e0caf33277a28ea5a44d38b57eaa3890ed2d6','cccb46fa-3bcb-4d74-9897-524208bd2609','invited@example.test','member','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6',1,1798792053095,1799396853095);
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
INSERT INTO `auth_jobs` VALUES ('38abafec-7513-44ff-9f8d-04fd4d9e4a8f','mail-email-verification','{\"input\":{\"ticket\":{\"recipient\":\"a5780066-18e7-4132-8e97-6b7517dcfecb\",\"id\":\"807f2c84-e86d-47aa-aa89-ef69a57d71c7\"},\"to\":\"waiting@example.test\",\"data\":{\"accountId\":\"a5780066-18e7-4132-8e97-6b7517dcfecb\",\"addressKey\":\"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64\"}}}',1798792053338,1798792055348,1,NULL,0,1801384053338);
INSERT INTO `auth_jobs` VALUES ('d73bfb6f-3f7c-4ee1-a579-dc1e3c987d30','webhook:284be454-3c0b-479f-901d-cac0f2335800','{\"input\":{\"id\":\"0001a2d05c823500000000002d430b19b629cc1338b43a7480\",\"webhookId\":\"284be454-3c0b-479f-901d-cac0f2335800\"}}',1798792053306,1798792055324,1,NULL,0,1801384053306);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','31230eec-7a8c-419c-851b-e71637dcf103');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','7f3bee74-ebea-4379-ae42-05cd899513f2');
INSERT INTO `auth_logins` VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6');
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','a069ef03-6e17-4883-8e48-8c26820dc12b');
INSERT INTO `auth_logins` VALUES ('60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64','a5780066-18e7-4132-8e97-6b7517dcfecb');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','b68caf31-5404-444b-b8bb-4631d87aa0fc');
INSERT INTO `auth_logins` VALUES ('2bbeb3de67aee674b013a0e423d895cedef775d8085d15b1729efcebc57804e0','d5411598-7e79-40c8-b45e-2dda99fb4154');
INSERT INTO `auth_logins` VALUES ('dc85ffb815eaf085059cca74c7dac8b82deeab7d4238424975cf215d18e7a0a1','debb4f35-43d7-44ba-80bd-6f10de14f4e3');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','fcae108e-f843-404f-80d0-50868b5e19cc');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','fcae108e-f843-404f-80d0-50868b5e19cc');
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
INSERT INTO `auth_members` VALUES ('7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','owner',NULL,1798792053171);
INSERT INTO `auth_members` VALUES ('7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','debb4f35-43d7-44ba-80bd-6f10de14f4e3','member','ann@acme.test',1798792053223);
INSERT INTO `auth_members` VALUES ('cccb46fa-3bcb-4d74-9897-524208bd2609','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6','owner',NULL,1798792053063);
INSERT INTO `auth_members` VALUES ('cccb46fa-3bcb-4d74-9897-524208bd2609','debb4f35-43d7-44ba-80bd-6f10de14f4e3','member',NULL,1798792053300);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798791452343);
INSERT INTO `auth_migrations` VALUES (2,1798791452343);
INSERT INTO `auth_migrations` VALUES (3,1798791452343);
INSERT INTO `auth_migrations` VALUES (4,1798791452343);
INSERT INTO `auth_migrations` VALUES (5,1798791452343);
INSERT INTO `auth_migrations` VALUES (6,1798791452343);
INSERT INTO `auth_migrations` VALUES (7,1798791452343);
INSERT INTO `auth_migrations` VALUES (8,1798791452343);
INSERT INTO `auth_migrations` VALUES (9,1798791452343);
INSERT INTO `auth_migrations` VALUES (10,1798791452343);
INSERT INTO `auth_migrations` VALUES (11,1798791452343);
INSERT INTO `auth_migrations` VALUES (12,1798791452343);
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
INSERT INTO `auth_one_time_tokens` VALUES ('80b337a89f1d7ee8209e1044fbfcaa1f62303b23cfe4ee832f82fe39e0e49eea','former-name','debb4f35-43d7-44ba-80bd-6f10de14f4e3','{}',1801384053288);
INSERT INTO `auth_one_time_tokens` VALUES ('858b2c9b2a18f0e0c4921dd78a911b18d363845a6d95f8342761a28ed3dae742','email-verification','a5780066-18e7-4132-8e97-6b7517dcfecb','{\"to\":\"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64\"}',1798878453345);
INSERT INTO `auth_one_time_tokens` VALUES ('b49f44f76b3af21cccc52b446da1c269c7e367914a13a72c721262dc105474e9','password-reset','fcae108e-f843-404f-80d0-50868b5e19cc','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"de030b13-41aa-40e8-9439-758ef87fc459\"}',1798793852993);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_organization_security` (
  `organization_id` varchar(255) NOT NULL,
  `require_sso` int(11) NOT NULL,
  `require_mfa` int(11) NOT NULL,
  `max_age` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`organization_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_organization_security` VALUES ('7ae27f47-8d7c-4f57-a8fb-33cee7d740ac',1,0,NULL);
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
INSERT INTO `auth_organizations` VALUES ('7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','Acme','acme',1798792053171);
INSERT INTO `auth_organizations` VALUES ('cccb46fa-3bcb-4d74-9897-524208bd2609','o\'neil\\ 😀','o-neil',1798792053063);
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
INSERT INTO `auth_refresh_tokens` VALUES ('3fa07c2136051bc87dfb473d5efbb30ced6eb09ea65faff3e61e19272a80f397','1f50ef27-529b-496d-b150-fa3853caeb5e',1801383452838,1798791452859,'f1dd4b175d9a455df00782fb9c4f16697c8f17ff3add4142c5ad90f900d5a124');
INSERT INTO `auth_refresh_tokens` VALUES ('516d9786fc2bd5df43406a60208e0eae671f64b16a8db56fd7d113c326aee4ee','1f50ef27-529b-496d-b150-fa3853caeb5e',1801383452859,NULL,'f1dd4b175d9a455df00782fb9c4f16697c8f17ff3add4142c5ad90f900d5a124');
INSERT INTO `auth_refresh_tokens` VALUES ('6a8e6d492b0266d5dee2399237b89294ea569a85a25304b55b8a02e9bfe3a22d','5cd59baa-03fc-4f9e-ac1d-ebd181498d04',1801384052980,NULL,'488423c4b383b929f7b3b59b29f81e9e185559d6d5650ab844e0a967af741653');
INSERT INTO `auth_refresh_tokens` VALUES ('6b664f2f8199b7dc500c952b426e259dea6c2a3aee463d3543054b232b5611e7','83b72e7e-ed6b-4ed5-9efd-8a39f33fd50a',1801383452894,NULL,'c44c40aea6d633f7fab901cdc66e889b439428ab69c5183fa206a16c33943733');
INSERT INTO `auth_refresh_tokens` VALUES ('e8288562050e021eb96b3d5b48c94949b5c3b2b9e485df552ba3c169bcbb75d2','44e23153-61e6-4438-a357-25b2f9128557',1801384053003,NULL,'2b31f8fc11e31367bd56f5132ee19dcb1be5efa19f676b36737dac046bb37af0');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_revision` (
  `id` int(11) NOT NULL,
  `revision` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_revision` VALUES (1,23);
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
INSERT INTO `auth_revocations` VALUES ('session','27da1da6-45e3-41e5-9ba1-3cae58d76b1b',2147483647,1798792352000,4);
INSERT INTO `auth_revocations` VALUES ('session','83b72e7e-ed6b-4ed5-9efd-8a39f33fd50a',1,1798792352000,5);
INSERT INTO `auth_revocations` VALUES ('subject','31230eec-7a8c-419c-851b-e71637dcf103',1798791453,1801383452774,3);
INSERT INTO `auth_revocations` VALUES ('subject','7f3bee74-ebea-4379-ae42-05cd899513f2',1798791453,1801383452903,5);
INSERT INTO `auth_revocations` VALUES ('subject','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6',1798792054,1801384053056,10);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798791453,1801383452940,7);
INSERT INTO `auth_revocations` VALUES ('subject','member:8b3a1160-01e7-44a6-a83d-0ad3e6551ea6',0,1798792173171,14);
INSERT INTO `auth_revocations` VALUES ('subject','member:d5411598-7e79-40c8-b45e-2dda99fb4154',0,1798792173275,20);
INSERT INTO `auth_revocations` VALUES ('subject','member:debb4f35-43d7-44ba-80bd-6f10de14f4e3',0,1798792173300,23);
INSERT INTO `auth_revocations` VALUES ('subject','organization:7ae27f47-8d7c-4f57-a8fb-33cee7d740ac',0,1798792173283,21);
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
INSERT INTO `auth_sessions` VALUES ('1f50ef27-529b-496d-b150-fa3853caeb5e','fcae108e-f843-404f-80d0-50868b5e19cc',0,1,1798791452838,1798791452859,1801383452859,1798792352000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('44e23153-61e6-4438-a357-25b2f9128557','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6',0,0,1798792053003,1798792053003,1801384053003,1798792953000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('5cd59baa-03fc-4f9e-ac1d-ebd181498d04','3b22fe2e-1681-42d1-a3ef-f4786393b5ab',0,0,1798792052980,1798792052980,1801384052980,1798792952000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
INSERT INTO `auth_sessions` VALUES ('83b72e7e-ed6b-4ed5-9efd-8a39f33fd50a','7f3bee74-ebea-4379-ae42-05cd899513f2',1,0,1798791452894,1798791452894,1801383452894,1798792352000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'_JGXF_K1XdxE4Wj_nmBK6FUsblTHJLjWgoABXHzn3gA','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAjfrrRXWYhrkAICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEELfmrDdDZRSVPjtBwmouoX4EgZB2\ny08A+vAGOCd3/do9WO3HvKaFRhz0PdE3BS4hxRpiXhFgkjSk3FcgLRuAm+fEQhXG\nVMWiVhIKYIcHdzbXzO1dJVU+C6R34LpONoYrtNOj0sNT+sZPEf/6l+8bTUf8w2HH\nk35jOlMER1XP6LNNwl77S46kIofnq4CdmRozvrNDfqOIWu0AZTxGKbC6ydnj5JU=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798791452689,1798791452689,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'WbdeYAG9pbSFga3biviUK5uKpI4P9i2i2pVUKeWO9U8','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiErUKydWHR0QICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEENAGH3cBU0VeDRRVpRQUCHwEgZBK\nWY44+0+65VO/T4o+yd5vfnETKwYj22qwAKAEdw9POGZ+hM4gOsctr2PlhiDu9m6g\ngSwrkyQ5r6xxS2I96UO6dS9a8rkxliXB67pwPDKBtICEO9NvLECnKFf+rxpvCXqq\n3W3WYFeDNqVVk80scEw+Zx9NMAf6EW7tBmATritUK+BfO9IxSR7S2oH3PxbsbsU=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798791452943,1798792052943,900000);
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
INSERT INTO `auth_team_members` VALUES ('03b8db83-fcb7-4b9f-b836-0a8e2b7be32e','cccb46fa-3bcb-4d74-9897-524208bd2609','8b3a1160-01e7-44a6-a83d-0ad3e6551ea6',1798792053063);
INSERT INTO `auth_team_members` VALUES ('0511d181-5a2e-4b18-83c3-59c5b07c390a','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','debb4f35-43d7-44ba-80bd-6f10de14f4e3',1798792053223);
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
INSERT INTO `auth_teams` VALUES ('03b8db83-fcb7-4b9f-b836-0a8e2b7be32e','cccb46fa-3bcb-4d74-9897-524208bd2609','o\'neil\\ 😀',1798792053131);
INSERT INTO `auth_teams` VALUES ('0511d181-5a2e-4b18-83c3-59c5b07c390a','7ae27f47-8d7c-4f57-a8fb-33cee7d740ac','Sales',1798792053252);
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
INSERT INTO `auth_webhook_deliveries` VALUES ('0001a2d05c823500000000002d430b19b629cc1338b43a7480','284be454-3c0b-479f-901d-cac0f2335800','{\"type\":\"auth.member_add\",\"id\":\"0001a2d05c823500000000002d430b19b629cc\",\"timestamp\":\"2027-01-01T08:27:33.301Z\",\"data\":{\"organizationId\":\"cccb46fa-3bcb-4d74-9897-524208bd2609\",\"role\":\"member\",\"outcome\":\"success\",\"userId\":\"debb4f35-43d7-44ba-80bd-6f10de14f4e3\",\"userName\":\"ann@private.test\"}}','pending',1,'host_not_found',1798792053321);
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
INSERT INTO `auth_webhooks` VALUES ('284be454-3c0b-479f-901d-cac0f2335800','cccb46fa-3bcb-4d74-9897-524208bd2609','https://hooks.example.test/','[\"auth.member_add\"]','5SNVzyq7r3CUQZ8HSGyEO1hAT81Qe6FDmmNoQ2btpuVhLMi7Jx6Q2waRc-JCL0mH1kCOTaKswSlUKD02DH7VmX96JAJSlvZlXlFfYJO_',NULL,NULL,1,1798792053166);
