-- Written by format 9. Its keys and secrets are for this test alone.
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
INSERT INTO `auth_accounts` VALUES ('0f218b56-9051-46de-b0d1-bea0c1fb79a2','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4','[\"USER\"]','{}',0,1798187526234,0,'6c6f636b6564005755dcbf05d182b08bf1','');
INSERT INTO `auth_accounts` VALUES ('15a35611-7c86-4d68-99b4-a2b6e7ef01a9','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4','[]','{}',0,1798187526546,0,'64656d6f746564007ca33f314d93546c8811','');
INSERT INTO `auth_accounts` VALUES ('1f65ca5a-01e7-4e0d-a8ae-a871501708f7','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798187526150,1,'6f276e65696c5c20f09f9880009e7598ace79c6706269e','6f6e65406578616d706c652e74657374009e7598ace79c6706269e');
INSERT INTO `auth_accounts` VALUES ('6a46d889-6184-4634-b42b-b852b7f57f85','imported',NULL,'$2b$04$WD4qquW.mH6/1E/K3/vcY.iZApQAAXGHW8.7lawuVCCyQqPUBewhu','[\"USER\"]','{}',0,1798187526184,0,'696d706f7274656400deaaa10e156d9a5fed1f','');
INSERT INTO `auth_accounts` VALUES ('94149641-e87a-4584-9a21-7747111882e6','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4','[\"USER\"]','{}',1,1798187526205,0,'64697361626c656400d4534ae85dd4edcc8bba','');
INSERT INTO `auth_accounts` VALUES ('97fd3df0-ece2-4637-933b-fe238f7b7db7',NULL,NULL,'','[\"USER\"]','{}',0,1798188126925,0,'','');
INSERT INTO `auth_accounts` VALUES ('a25a8afc-31a2-40fc-ae4b-31ebf69c03e6',NULL,'waiting@example.test','$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4','[\"USER\"]','{}',0,1798188127327,0,'','77616974696e67406578616d706c652e74657374008a39a25ba951a2394a23');
INSERT INTO `auth_accounts` VALUES ('d8cf1f62-658b-492c-bdad-c9a443d03599','protected',NULL,'$argon2id$v=19$m=19456,t=2,p=1$EaQRchMCaunnu/9xQD1+vA$ml7ssyaB3twFTAdaZ973igUPETZoUQ+rFaQvYrCRtZ4','[\"USER\"]','{}',0,1798188127014,0,'70726f746563746564006b02738401d21f3416a0','');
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
INSERT INTO `auth_api_keys` VALUES ('79a14ec6-a6cd-4c3e-a364-867148b782fc','3da4e3e92ebf21910a7b080523daca04fc1acff093c38b0b86530dd795391cae','account','d8cf1f62-658b-492c-bdad-c9a443d03599','{\"name\":\"CI\",\"hint\":\"05fq\"}',1798188127310,9007199254740991,NULL);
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
INSERT INTO `auth_audit_events` VALUES ('0001a2ac542811000000000000d46f3a46469f','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','auth.register','{\"id\":\"0001a2ac542811000000000000d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.161Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"1f65ca5a-01e7-4e0d-a8ae-a871501708f7\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac542838000000000001d46f3a46469f','6a46d889-6184-4634-b42b-b852b7f57f85','auth.register','{\"id\":\"0001a2ac542838000000000001d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.200Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"6a46d889-6184-4634-b42b-b852b7f57f85\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac542841000000000002d46f3a46469f','94149641-e87a-4584-9a21-7747111882e6','auth.register','{\"id\":\"0001a2ac542841000000000002d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.209Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"94149641-e87a-4584-9a21-7747111882e6\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac542847000000000003d46f3a46469f','94149641-e87a-4584-9a21-7747111882e6','auth.disable','{\"id\":\"0001a2ac542847000000000003d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.215Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"94149641-e87a-4584-9a21-7747111882e6\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac54285c000000000004d46f3a46469f','0f218b56-9051-46de-b0d1-bea0c1fb79a2','auth.register','{\"id\":\"0001a2ac54285c000000000004d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.236Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"0f218b56-9051-46de-b0d1-bea0c1fb79a2\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac542890000000000005d46f3a46469f','0f218b56-9051-46de-b0d1-bea0c1fb79a2','auth.login','{\"id\":\"0001a2ac542890000000000005d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.288Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"0f218b56-9051-46de-b0d1-bea0c1fb79a2\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5428ab000000000006d46f3a46469f','0f218b56-9051-46de-b0d1-bea0c1fb79a2','auth.login','{\"id\":\"0001a2ac5428ab000000000006d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.315Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"0f218b56-9051-46de-b0d1-bea0c1fb79a2\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5428bb000000000007d46f3a46469f','0f218b56-9051-46de-b0d1-bea0c1fb79a2','auth.login','{\"id\":\"0001a2ac5428bb000000000007d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.331Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"0f218b56-9051-46de-b0d1-bea0c1fb79a2\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5428d0000000000008d46f3a46469f','0f218b56-9051-46de-b0d1-bea0c1fb79a2','auth.login','{\"id\":\"0001a2ac5428d0000000000008d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.352Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"0f218b56-9051-46de-b0d1-bea0c1fb79a2\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5428fa000000000009d46f3a46469f','0f218b56-9051-46de-b0d1-bea0c1fb79a2','auth.login','{\"id\":\"0001a2ac5428fa000000000009d46f3a46469f\",\"time\":\"2026-12-25T08:32:06.394Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"0f218b56-9051-46de-b0d1-bea0c1fb79a2\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac54292800000000000ad46f3a46469f','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','auth.login','{\"id\":\"0001a2ac54292800000000000ad46f3a46469f\",\"time\":\"2026-12-25T08:32:06.440Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"1f65ca5a-01e7-4e0d-a8ae-a871501708f7\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac54295b00000000000bd46f3a46469f','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','auth.login','{\"id\":\"0001a2ac54295b00000000000bd46f3a46469f\",\"time\":\"2026-12-25T08:32:06.491Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"1f65ca5a-01e7-4e0d-a8ae-a871501708f7\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac54297d00000000000cd46f3a46469f','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','auth.logout','{\"id\":\"0001a2ac54297d00000000000cd46f3a46469f\",\"time\":\"2026-12-25T08:32:06.525Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"1f65ca5a-01e7-4e0d-a8ae-a871501708f7\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac54299500000000000dd46f3a46469f','15a35611-7c86-4d68-99b4-a2b6e7ef01a9','auth.register','{\"id\":\"0001a2ac54299500000000000dd46f3a46469f\",\"time\":\"2026-12-25T08:32:06.549Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"15a35611-7c86-4d68-99b4-a2b6e7ef01a9\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5429f100000000000ed46f3a46469f','15a35611-7c86-4d68-99b4-a2b6e7ef01a9','auth.login','{\"id\":\"0001a2ac5429f100000000000ed46f3a46469f\",\"time\":\"2026-12-25T08:32:06.641Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"15a35611-7c86-4d68-99b4-a2b6e7ef01a9\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5429f900000000000fd46f3a46469f','15a35611-7c86-4d68-99b4-a2b6e7ef01a9','auth.role_change','{\"id\":\"0001a2ac5429f900000000000fd46f3a46469f\",\"time\":\"2026-12-25T08:32:06.649Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"15a35611-7c86-4d68-99b4-a2b6e7ef01a9\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d52ce000000000010d46f3a46469f','97fd3df0-ece2-4637-933b-fe238f7b7db7','auth.register','{\"id\":\"0001a2ac5d52ce000000000010d46f3a46469f\",\"time\":\"2026-12-25T08:42:06.926Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"97fd3df0-ece2-4637-933b-fe238f7b7db7\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d52d5000000000011d46f3a46469f','97fd3df0-ece2-4637-933b-fe238f7b7db7','auth.link','{\"id\":\"0001a2ac5d52d5000000000011d46f3a46469f\",\"time\":\"2026-12-25T08:42:06.933Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"97fd3df0-ece2-4637-933b-fe238f7b7db7\",\"data\":{\"provider\":\"company\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d5306000000000012d46f3a46469f','97fd3df0-ece2-4637-933b-fe238f7b7db7','auth.login','{\"id\":\"0001a2ac5d5306000000000012d46f3a46469f\",\"time\":\"2026-12-25T08:42:06.982Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"97fd3df0-ece2-4637-933b-fe238f7b7db7\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d532d000000000013d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.register','{\"id\":\"0001a2ac5d532d000000000013d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.021Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d5355000000000014d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.login','{\"id\":\"0001a2ac5d5355000000000014d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.061Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d5395000000000015d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.factor_add','{\"id\":\"0001a2ac5d5395000000000015d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.125Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"passkey\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d53db000000000016d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.factor_add','{\"id\":\"0001a2ac5d53db000000000016d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.195Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"totp\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d53e6000000000017d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.organization_create','{\"id\":\"0001a2ac5d53e6000000000017d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.206Z\",\"action\":\"auth.organization_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"3c636dea-ab79-49b8-8ba7-ec5c34316a1a\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d5406000000000018d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.invite','{\"id\":\"0001a2ac5d5406000000000018d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.238Z\",\"action\":\"auth.invite\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\",\"data\":{\"organizationId\":\"3c636dea-ab79-49b8-8ba7-ec5c34316a1a\",\"email\":\"invited@example.test\",\"role\":\"member\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d544e000000000019d46f3a46469f','d8cf1f62-658b-492c-bdad-c9a443d03599','auth.api_key_create','{\"id\":\"0001a2ac5d544e000000000019d46f3a46469f\",\"time\":\"2026-12-25T08:42:07.310Z\",\"action\":\"auth.api_key_create\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"d8cf1f62-658b-492c-bdad-c9a443d03599\",\"address\":\"127.0.0.1\",\"data\":{\"id\":\"79a14ec6-a6cd-4c3e-a364-867148b782fc\",\"name\":\"CI\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2ac5d546a00000000001ad46f3a46469f','a25a8afc-31a2-40fc-ae4b-31ebf69c03e6','auth.register','{\"id\":\"0001a2ac5d546a00000000001ad46f3a46469f\",\"time\":\"2026-12-25T08:42:07.338Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"a25a8afc-31a2-40fc-ae4b-31ebf69c03e6\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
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
INSERT INTO `auth_counters` VALUES ('email-verification #8a39a25ba951a2394a23b60db75b4b56f1a0e1a2eea323f72fcdc054149db339',0,0);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798188426278);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798188426391);
INSERT INTO `auth_counters` VALUES ('guess 18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13',0,0);
INSERT INTO `auth_counters` VALUES ('guess 5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112',0,0);
INSERT INTO `auth_counters` VALUES ('guess 9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3',0,0);
INSERT INTO `auth_counters` VALUES ('guess codes#6b02738401d21f3416a08ce4260d0bf24a7bfaa97fb8655d19b5d20ef0d3dfa9',0,0);
INSERT INTO `auth_counters` VALUES ('invitation #b212028cf703929aa5f219b24806f6e207b3a6b4dd51b5ebef0f651f7174655b',1,1798189027236);
INSERT INTO `auth_counters` VALUES ('lock #6a62b37b9600a8a74d776084518a7429fdff4ba4b10402284b4fd7c7c8604611',0,0);
INSERT INTO `auth_counters` VALUES ('lock #6b02738401d21f3416a08ce4260d0bf24a7bfaa97fb8655d19b5d20ef0d3dfa9',0,0);
INSERT INTO `auth_counters` VALUES ('lock #7a1f8823a4fe768d29a908e3aee3be7bc0553e8045217644712b807b50a8ad8f',0,0);
INSERT INTO `auth_counters` VALUES ('lock #7ca33f314d93546c881172ed65712832305d7fe97ae6d4cdeb2cb5fe84a7d1f0',0,0);
INSERT INTO `auth_counters` VALUES ('lock #8a39a25ba951a2394a23b60db75b4b56f1a0e1a2eea323f72fcdc054149db339',0,0);
INSERT INTO `auth_counters` VALUES ('lock #9e7598ace79c6706269e4b285708c3904bed0224611967b9cbc77e646bd6a838',0,0);
INSERT INTO `auth_counters` VALUES ('lock #a18b4b8f75f353d7db5bb8dd924c8640821206f26221a61840a6c377209a0f42',0,0);
INSERT INTO `auth_counters` VALUES ('lock #d4534ae85dd4edcc8bba9f37f480523e54194f70a6dc83a2050854c0cf93c5ed',0,0);
INSERT INTO `auth_counters` VALUES ('lock #e9cecc75ceaf4d672ec108eae482ee53c424fba243a1d58d04ba828b2a482182',0,0);
INSERT INTO `auth_counters` VALUES ('lock #fa28d0e41fb23daab61c263b6532d5c9ab677d197acd9ffbce7dfc5d60cdc543',1,1171479722);
INSERT INTO `auth_counters` VALUES ('mail 088523a7-7047-4a86-9c55-dfe4adbd103b',1,1798189027004);
INSERT INTO `auth_counters` VALUES ('mail 5029931d-fb57-44f8-8d09-fc8a9ef1e6e2',1,1798189027236);
INSERT INTO `auth_counters` VALUES ('password-reset #9e7598ace79c6706269e4b285708c3904bed0224611967b9cbc77e646bd6a838',1,1798189027004);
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
INSERT INTO `auth_documents` VALUES ('email-ownership','#9e7598ace79c6706269e4b285708c3904bed0224611967b9cbc77e646bd6a838','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('foreign-hash','bcrypt 4',NULL,'{\"family\":\"bcrypt\",\"work\":4,\"decoy\":\"$2b$04$.....................................................\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','97fd3df0-ece2-4637-933b-fe238f7b7db7','{\"provider\":\"company\",\"stamp\":\"c5bda2fe-5adf-496c-8427-744f58e5b975\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#a18b4b8f75f353d7db5bb8dd924c8640821206f26221a61840a6c377209a0f42','97fd3df0-ece2-4637-933b-fe238f7b7db7','{\"value\":\"c5bda2fe-5adf-496c-8427-744f58e5b975\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$pOEIe91KOKecyEitlsddhA$AhQCQzQISW7a/S9Yfy95I3/432pcXYVCCS2NnutNROA\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('oauth-configured-clients','recorded',NULL,'{}');
INSERT INTO `auth_documents` VALUES ('passkey-handle','#6b02738401d21f3416a08ce4260d0bf24a7bfaa97fb8655d19b5d20ef0d3dfa9','d8cf1f62-658b-492c-bdad-c9a443d03599','{\"handle\":\"xwORFM9elwZCtU_mPs3dJGy-uHucK1VlYp6bW5ygORo\"}');
INSERT INTO `auth_documents` VALUES ('passkeys-stamp','#6b02738401d21f3416a08ce4260d0bf24a7bfaa97fb8655d19b5d20ef0d3dfa9','d8cf1f62-658b-492c-bdad-c9a443d03599','{\"value\":\"199314b3-5aa6-4801-a604-d9c03fdb72b5\"}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#9e7598ace79c6706269e4b285708c3904bed0224611967b9cbc77e646bd6a838','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','{\"value\":\"31684747-ded1-4226-bb4b-ba2f26e5fd71\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#a18b4b8f75f353d7db5bb8dd924c8640821206f26221a61840a6c377209a0f42','97fd3df0-ece2-4637-933b-fe238f7b7db7','{\"value\":\"6a1c9409-9927-4e26-a9e2-c3eb16231e5e\"}');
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
INSERT INTO `auth_factors` VALUES ('1816b82ebb11d2ee77b67ea279b6e7513f708c14934c52e783e78e21b9211f6d','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('18d3394f24c1ee00fdeb9dc4673867fbaf7dffab8a8e8f66ad5272e180d8cec7','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('19bcc6e93042a5bd3bc43d3e70ccde115369768c3ca3f7096260b1a13bafe38b','d8cf1f62-658b-492c-bdad-c9a443d03599','totp',59939604,'omm_PQgD-Jyr2n0hXsLlH9ECDOxnQhKjyqq55DtvMqMoOepR_WWyYHKb6RctfYc9wxNUnQCH_28TYwy2',1798188127169,1798188127169);
INSERT INTO `auth_factors` VALUES ('22414ff0f1c360c0df41797b6ccd5921ae550e8fa559e00f2739854e6ce65968','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('487a93e7898accbe91694794c8bd84d5ca48cbec22e256fc7053c7659cebdd66','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('579c97066938c6340d847818cee2783e820155905875e727e90020ae5d721431','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('6250fc26d7b2131767268736515a95bb0e8d2ffb87f7e3daf109d61f616742a4','d8cf1f62-658b-492c-bdad-c9a443d03599','passkey',0,'{\"credentialId\":\"cqppy2v6YUbU_UXIHCRHeofwt2OVB-4p\",\"publicKey\":\"pQECAyYgASFYIA__MHP5jRApOg5sbS22-tNrvPJaY4puSjsrn8qzHlvrIlggNmbUSB2FXD0bTcnvCtRUG7kLgedkeBE5t6oIEPaVYPg\",\"transports\":[],\"name\":\"Passkey\",\"backedUp\":false,\"userHandle\":\"xwORFM9elwZCtU_mPs3dJGy-uHucK1VlYp6bW5ygORo\",\"stamp\":\"199314b3-5aa6-4801-a604-d9c03fdb72b5\"}',1798188127109,NULL);
INSERT INTO `auth_factors` VALUES ('7030f565b02a951ba2921d122a2358af9f52ee4865fc7aa1352bbe91b92df984','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('8029db88b39416acc9be1211fefbaef5bc336fc5f62c5a0813d28bda5dc81703','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('876e3329d9e3f023991751381c5ba43576b963e9e7169079e6295880ad4eb998','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('b6c3b4ed55e907334cc9c1487c582530d00b9ce7e9af486c5037f69da9877f30','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
INSERT INTO `auth_factors` VALUES ('f5a1ff4b1266383aeedfea12bdaa5aaa6db8225a1ec5c8af74f02bb5456c3e65','d8cf1f62-658b-492c-bdad-c9a443d03599','recovery',0,'',1798188127186,NULL);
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
INSERT INTO `auth_invitations` VALUES ('3f768bb7-68c9-4de8-9fb4-21b41189c5f5','1b8deeac890d2bff7c164e1aa3efedd9246e1ee73e6921332afd9f4647612ab6','3c636dea-ab79-49b8-8ba7-ec5c34316a1a','invited@example.test','member','d8cf1f62-658b-492c-bdad-c9a443d03599',1,1798188127237,1798792927237);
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
INSERT INTO `auth_jobs` VALUES ('0265ef98-2cf3-49c6-8179-da3691e7a5c7','mail-email-verification','{\"input\":{\"ticket\":{\"recipient\":\"a25a8afc-31a2-40fc-ae4b-31ebf69c03e6\",\"id\":\"8ca0314e-4d59-4808-bdc1-55bbcc36b4a4\"},\"to\":\"waiting@example.test\",\"data\":{\"accountId\":\"a25a8afc-31a2-40fc-ae4b-31ebf69c03e6\",\"addressKey\":\"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64\"}}}',1798188127338,1798188129393,1,NULL,0,1800780127338);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','0f218b56-9051-46de-b0d1-bea0c1fb79a2');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','15a35611-7c86-4d68-99b4-a2b6e7ef01a9');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','1f65ca5a-01e7-4e0d-a8ae-a871501708f7');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','1f65ca5a-01e7-4e0d-a8ae-a871501708f7');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','6a46d889-6184-4634-b42b-b852b7f57f85');
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','94149641-e87a-4584-9a21-7747111882e6');
INSERT INTO `auth_logins` VALUES ('60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64','a25a8afc-31a2-40fc-ae4b-31ebf69c03e6');
INSERT INTO `auth_logins` VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3','d8cf1f62-658b-492c-bdad-c9a443d03599');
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
INSERT INTO `auth_members` VALUES ('3c636dea-ab79-49b8-8ba7-ec5c34316a1a','d8cf1f62-658b-492c-bdad-c9a443d03599','owner',NULL,1798188127205);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798187524713);
INSERT INTO `auth_migrations` VALUES (2,1798187524713);
INSERT INTO `auth_migrations` VALUES (3,1798187524713);
INSERT INTO `auth_migrations` VALUES (4,1798187524713);
INSERT INTO `auth_migrations` VALUES (5,1798187524713);
INSERT INTO `auth_migrations` VALUES (6,1798187524713);
INSERT INTO `auth_migrations` VALUES (7,1798187524713);
INSERT INTO `auth_migrations` VALUES (8,1798187524713);
INSERT INTO `auth_migrations` VALUES (9,1798187524713);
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
INSERT INTO `auth_one_time_tokens` VALUES ('0603b40a1bcc93c7f40ed2cf4f003acad1c9710c11c577fc2d968878a23673a1','email-verification','a25a8afc-31a2-40fc-ae4b-31ebf69c03e6','{\"to\":\"60879bc1381b9da6f9ee99283d298eee0704def04d08e360137ab8b52dae5a64\"}',1798274527375);
INSERT INTO `auth_one_time_tokens` VALUES ('fc388041e7b828edd7d82fdd869bbe2c3c87ff004c29abcf29c5402c2a8f278a','password-reset','1f65ca5a-01e7-4e0d-a8ae-a871501708f7','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"31684747-ded1-4226-bb4b-ba2f26e5fd71\"}',1798189927027);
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
INSERT INTO `auth_organizations` VALUES ('3c636dea-ab79-49b8-8ba7-ec5c34316a1a','o\'neil\\ 😀','o-neil',1798188127205);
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
INSERT INTO `auth_refresh_tokens` VALUES ('10b8346dcc02f4fe0fc9bcfca2b2ceca43dd8b73e5918e1502810d100393a6ed','f43cd417-e46e-4263-9504-dce557d848d1',1800779526500,NULL,'a66085647d5d071f019f52b917ad8d33c037c31c3d04429bea48bbfd037d6c21');
INSERT INTO `auth_refresh_tokens` VALUES ('13f85cf6c5b1791d54f485423d084b92d69df21129da93d5acbecd0115732bd5','2ed420f8-435f-48fb-bbd7-f42bd1d345bf',1800780127057,NULL,'3189267b6d934f59f0c1da60518dbdde2e4ed9f03f144542f803eb6fa73f0214');
INSERT INTO `auth_refresh_tokens` VALUES ('1a39a36b1dd914e0ee79595a8372b5b09e25c433099df3ba5423fb53ec6e3948','f43cd417-e46e-4263-9504-dce557d848d1',1800779526436,1798187526500,'a66085647d5d071f019f52b917ad8d33c037c31c3d04429bea48bbfd037d6c21');
INSERT INTO `auth_refresh_tokens` VALUES ('3b591644d0851bb017b576090f528503282effa18ed97cb9d889b3c909400462','fc642c60-9b18-4dd5-9fb4-23e05769053e',1800779526633,NULL,'331d4463eb8206aa8aaad91b6e62498797493f31347860be2dc046e6af49f031');
INSERT INTO `auth_refresh_tokens` VALUES ('b0aea911ae8391e7e27cb36d1869f243fc13f8bc279b10b3f857fceab43c8ead','5177a340-c37c-48b2-89d8-7f1f7fd5032e',1800780126976,NULL,'e53d8b16c92cf3485d742a2a9e3c486de296c621c5dff400b0f47f00312f7398');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_revision` (
  `id` int(11) NOT NULL,
  `revision` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_revision` VALUES (1,11);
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
INSERT INTO `auth_revocations` VALUES ('session','d5040d49-84eb-4bfb-bbdc-c911cd2512a3',2147483647,1798188426000,4);
INSERT INTO `auth_revocations` VALUES ('session','fc642c60-9b18-4dd5-9fb4-23e05769053e',1,1798188426000,5);
INSERT INTO `auth_revocations` VALUES ('subject','15a35611-7c86-4d68-99b4-a2b6e7ef01a9',1798187527,1800779526659,5);
INSERT INTO `auth_revocations` VALUES ('subject','94149641-e87a-4584-9a21-7747111882e6',1798187527,1800779526218,3);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798187527,1800779526839,7);
INSERT INTO `auth_revocations` VALUES ('subject','d8cf1f62-658b-492c-bdad-c9a443d03599',1798188128,1800780127195,10);
INSERT INTO `auth_revocations` VALUES ('subject','member:d8cf1f62-658b-492c-bdad-c9a443d03599',0,1798188247206,11);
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
INSERT INTO `auth_sessions` VALUES ('2ed420f8-435f-48fb-bbd7-f42bd1d345bf','d8cf1f62-658b-492c-bdad-c9a443d03599',0,0,1798188127057,1798188127057,1800780127057,1798189027000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('5177a340-c37c-48b2-89d8-7f1f7fd5032e','97fd3df0-ece2-4637-933b-fe238f7b7db7',0,0,1798188126976,1798188126976,1800780126976,1798189026000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
INSERT INTO `auth_sessions` VALUES ('f43cd417-e46e-4263-9504-dce557d848d1','1f65ca5a-01e7-4e0d-a8ae-a871501708f7',0,1,1798187526436,1798187526500,1800779526500,1798188426000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('fc642c60-9b18-4dd5-9fb4-23e05769053e','15a35611-7c86-4d68-99b4-a2b6e7ef01a9',1,0,1798187526633,1798187526633,1800779526633,1798188426000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'OX8Z8L_Lz5I4Z2Ry6U2RnMA4iN5x7a6SyKqUWhYYqzg','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhz90OlegghgQICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEIeoAx3DzBHu7R+HD11eEw8EgZBp\nvuNTP3uyGgfMFKM1gYpjUXKMvc1u4y07t22i6A8xPqtV8CSQUKH1aEWhaPogTCap\nnR+fgCn0bXSzdWgu0Bh+8RnNrbnvj6R8uHPCMHcCbdPqU/YtbelGUJ+iCp/3nPrc\nJtSNGIZwS7YXDPTSXN+cSBqDSxcg4cYX3tkm06iJn7vxId8l4ob1hfCt5nGapb0=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798187526002,1798187526002,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'-ML9LVY8iAVX2qP30Mxw6YQNkDUiuPYqNt_G52Mof5A','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAhIxwSWdmH1rQICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEAV7KfjG+SQCUHH9TucOgnsEgZCT\nYHSJcijisRcEUEirZWBbq4V/E6/5kGiXVlhyDf22TpePL+9HaRg3OoTf3NM5/kmk\n6M1oCoC3ICuJJzHzQI+51qEEuw3W5rnqMhwuj/clzOOLVvknokSj7jwWtsRkcjSr\nd0HRJ1roBs/Ra7ueUWgFKGuDWGP4FLIlobinN6PvMnv5u3Eio30arDmsjiXsjY0=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798187526859,1798188126859,900000);
