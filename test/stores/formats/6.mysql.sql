-- Written by format 6. Its keys and secrets are for this test alone.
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
INSERT INTO `auth_accounts` VALUES ('050ea88d-fded-49f3-855d-d2deab8799ce','disabled',NULL,'$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4','[\"USER\"]','{}',1,1798111475903,0,'64697361626c6564005cbbc911fc867ff6aa2c','');
INSERT INTO `auth_accounts` VALUES ('4eabe37c-490c-4a5e-bbe4-89ac45d3c805','locked',NULL,'$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4','[\"USER\"]','{}',0,1798111475959,0,'6c6f636b656400019d23d56c64ec543a60','');
INSERT INTO `auth_accounts` VALUES ('9fa99cec-73cf-4b1b-a09b-e1e3a0bd9462','imported',NULL,'$2b$04$b16V1HtUfp67eKSuvghTMeLAdQu7MfmPNWWzRKyOEdSdGnaR.QQa.','[\"USER\"]','{}',0,1798111475886,0,'696d706f7274656400aabaaf20c5ecbb4bb0d4','');
INSERT INTO `auth_accounts` VALUES ('b65af9fb-82cd-4ac3-be39-0b380a1229dc','o\'neil\\ 😀','one@example.test','$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4','[\"ADMIN\"]','{\"city\":\"Łódź\"}',0,1798111475865,1,'6f276e65696c5c20f09f9880008f1746976df0ea683e99','6f6e65406578616d706c652e74657374008f1746976df0ea683e99');
INSERT INTO `auth_accounts` VALUES ('c523e539-74ab-4de6-92ab-39bccabcc230','protected',NULL,'$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4','[\"USER\"]','{}',0,1798112076374,0,'70726f746563746564009cfd22c280a280fb881d','');
INSERT INTO `auth_accounts` VALUES ('cf45c7e1-39ad-46ee-af91-e3740c1c0c92',NULL,NULL,'','[\"USER\"]','{}',0,1798112076330,0,'','');
INSERT INTO `auth_accounts` VALUES ('f8f12080-9b13-4f01-91b0-2088c956945b','demoted',NULL,'$argon2id$v=19$m=19456,t=2,p=1$Tvekh/tEePzVZw+resl/ug$WCcDu0uHeFrwFenHkO78TjfHywPzOuPGcYLgF2qAWy4','[]','{}',0,1798111476105,0,'64656d6f746564006519d8a592403012f918','');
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
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb8ab0000000000004db310f31460','b65af9fb-82cd-4ac3-be39-0b380a1229dc','auth.register','{\"id\":\"0001a2a7cbb8ab0000000000004db310f31460\",\"time\":\"2026-12-24T11:24:35.883Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b65af9fb-82cd-4ac3-be39-0b380a1229dc\",\"data\":{\"roles\":[\"ADMIN\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb8be0000000000014db310f31460','9fa99cec-73cf-4b1b-a09b-e1e3a0bd9462','auth.register','{\"id\":\"0001a2a7cbb8be0000000000014db310f31460\",\"time\":\"2026-12-24T11:24:35.902Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"9fa99cec-73cf-4b1b-a09b-e1e3a0bd9462\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb8c90000000000024db310f31460','050ea88d-fded-49f3-855d-d2deab8799ce','auth.register','{\"id\":\"0001a2a7cbb8c90000000000024db310f31460\",\"time\":\"2026-12-24T11:24:35.913Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"050ea88d-fded-49f3-855d-d2deab8799ce\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb8d10000000000034db310f31460','050ea88d-fded-49f3-855d-d2deab8799ce','auth.disable','{\"id\":\"0001a2a7cbb8d10000000000034db310f31460\",\"time\":\"2026-12-24T11:24:35.921Z\",\"action\":\"auth.disable\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"050ea88d-fded-49f3-855d-d2deab8799ce\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb8fc0000000000044db310f31460','4eabe37c-490c-4a5e-bbe4-89ac45d3c805','auth.register','{\"id\":\"0001a2a7cbb8fc0000000000044db310f31460\",\"time\":\"2026-12-24T11:24:35.964Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"4eabe37c-490c-4a5e-bbe4-89ac45d3c805\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb9080000000000054db310f31460','4eabe37c-490c-4a5e-bbe4-89ac45d3c805','auth.login','{\"id\":\"0001a2a7cbb9080000000000054db310f31460\",\"time\":\"2026-12-24T11:24:35.976Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"4eabe37c-490c-4a5e-bbe4-89ac45d3c805\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb9140000000000064db310f31460','4eabe37c-490c-4a5e-bbe4-89ac45d3c805','auth.login','{\"id\":\"0001a2a7cbb9140000000000064db310f31460\",\"time\":\"2026-12-24T11:24:35.988Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"4eabe37c-490c-4a5e-bbe4-89ac45d3c805\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb91e0000000000074db310f31460','4eabe37c-490c-4a5e-bbe4-89ac45d3c805','auth.login','{\"id\":\"0001a2a7cbb91e0000000000074db310f31460\",\"time\":\"2026-12-24T11:24:35.998Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"4eabe37c-490c-4a5e-bbe4-89ac45d3c805\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb9290000000000084db310f31460','4eabe37c-490c-4a5e-bbe4-89ac45d3c805','auth.login','{\"id\":\"0001a2a7cbb9290000000000084db310f31460\",\"time\":\"2026-12-24T11:24:36.009Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"4eabe37c-490c-4a5e-bbe4-89ac45d3c805\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb9370000000000094db310f31460','4eabe37c-490c-4a5e-bbe4-89ac45d3c805','auth.login','{\"id\":\"0001a2a7cbb9370000000000094db310f31460\",\"time\":\"2026-12-24T11:24:36.023Z\",\"action\":\"auth.login\",\"level\":\"warn\",\"outcome\":\"denied\",\"userId\":\"4eabe37c-490c-4a5e-bbe4-89ac45d3c805\",\"address\":\"127.0.0.1\",\"errorCode\":\"credentials_invalid\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb94b00000000000a4db310f31460','b65af9fb-82cd-4ac3-be39-0b380a1229dc','auth.login','{\"id\":\"0001a2a7cbb94b00000000000a4db310f31460\",\"time\":\"2026-12-24T11:24:36.043Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b65af9fb-82cd-4ac3-be39-0b380a1229dc\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb96b00000000000b4db310f31460','b65af9fb-82cd-4ac3-be39-0b380a1229dc','auth.login','{\"id\":\"0001a2a7cbb96b00000000000b4db310f31460\",\"time\":\"2026-12-24T11:24:36.075Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b65af9fb-82cd-4ac3-be39-0b380a1229dc\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb98300000000000c4db310f31460','b65af9fb-82cd-4ac3-be39-0b380a1229dc','auth.logout','{\"id\":\"0001a2a7cbb98300000000000c4db310f31460\",\"time\":\"2026-12-24T11:24:36.099Z\",\"action\":\"auth.logout\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"b65af9fb-82cd-4ac3-be39-0b380a1229dc\",\"address\":\"127.0.0.1\",\"data\":{\"everywhere\":false}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb98e00000000000d4db310f31460','f8f12080-9b13-4f01-91b0-2088c956945b','auth.register','{\"id\":\"0001a2a7cbb98e00000000000d4db310f31460\",\"time\":\"2026-12-24T11:24:36.110Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"f8f12080-9b13-4f01-91b0-2088c956945b\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb9a300000000000e4db310f31460','f8f12080-9b13-4f01-91b0-2088c956945b','auth.login','{\"id\":\"0001a2a7cbb9a300000000000e4db310f31460\",\"time\":\"2026-12-24T11:24:36.131Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"f8f12080-9b13-4f01-91b0-2088c956945b\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7cbb9ab00000000000f4db310f31460','f8f12080-9b13-4f01-91b0-2088c956945b','auth.role_change','{\"id\":\"0001a2a7cbb9ab00000000000f4db310f31460\",\"time\":\"2026-12-24T11:24:36.139Z\",\"action\":\"auth.role_change\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"f8f12080-9b13-4f01-91b0-2088c956945b\",\"data\":{\"from\":[\"USER\"],\"to\":[]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e22c0000000000104db310f31460','cf45c7e1-39ad-46ee-af91-e3740c1c0c92','auth.register','{\"id\":\"0001a2a7d4e22c0000000000104db310f31460\",\"time\":\"2026-12-24T11:34:36.332Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"cf45c7e1-39ad-46ee-af91-e3740c1c0c92\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e2330000000000114db310f31460','cf45c7e1-39ad-46ee-af91-e3740c1c0c92','auth.link','{\"id\":\"0001a2a7d4e2330000000000114db310f31460\",\"time\":\"2026-12-24T11:34:36.339Z\",\"action\":\"auth.link\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"cf45c7e1-39ad-46ee-af91-e3740c1c0c92\",\"data\":{\"provider\":\"company\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e24b0000000000124db310f31460','cf45c7e1-39ad-46ee-af91-e3740c1c0c92','auth.login','{\"id\":\"0001a2a7d4e24b0000000000124db310f31460\",\"time\":\"2026-12-24T11:34:36.363Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"cf45c7e1-39ad-46ee-af91-e3740c1c0c92\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e25c0000000000134db310f31460','c523e539-74ab-4de6-92ab-39bccabcc230','auth.register','{\"id\":\"0001a2a7d4e25c0000000000134db310f31460\",\"time\":\"2026-12-24T11:34:36.380Z\",\"action\":\"auth.register\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c523e539-74ab-4de6-92ab-39bccabcc230\",\"address\":\"127.0.0.1\",\"data\":{\"roles\":[\"USER\"]}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e2830000000000144db310f31460','c523e539-74ab-4de6-92ab-39bccabcc230','auth.login','{\"id\":\"0001a2a7d4e2830000000000144db310f31460\",\"time\":\"2026-12-24T11:34:36.419Z\",\"action\":\"auth.login\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c523e539-74ab-4de6-92ab-39bccabcc230\",\"address\":\"127.0.0.1\"}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e2b80000000000154db310f31460','c523e539-74ab-4de6-92ab-39bccabcc230','auth.factor_add','{\"id\":\"0001a2a7d4e2b80000000000154db310f31460\",\"time\":\"2026-12-24T11:34:36.472Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c523e539-74ab-4de6-92ab-39bccabcc230\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"passkey\"}}',9007199254740991);
INSERT INTO `auth_audit_events` VALUES ('0001a2a7d4e2f00000000000164db310f31460','c523e539-74ab-4de6-92ab-39bccabcc230','auth.factor_add','{\"id\":\"0001a2a7d4e2f00000000000164db310f31460\",\"time\":\"2026-12-24T11:34:36.528Z\",\"action\":\"auth.factor_add\",\"level\":\"info\",\"outcome\":\"success\",\"userId\":\"c523e539-74ab-4de6-92ab-39bccabcc230\",\"address\":\"127.0.0.1\",\"data\":{\"kind\":\"totp\"}}',9007199254740991);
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
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41',5,1798112375973);
INSERT INTO `auth_counters` VALUES ('guess 14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41 127.0.0.1',5,1798112376019);
INSERT INTO `auth_counters` VALUES ('password-reset #8f1746976df0ea683e998cdfaf4c7744d6a9200f2a7d84d61c80fcdcc7072650',1,1798112976369);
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
INSERT INTO `auth_documents` VALUES ('email-ownership','#8f1746976df0ea683e998cdfaf4c7744d6a9200f2a7d84d61c80fcdcc7072650','b65af9fb-82cd-4ac3-be39-0b380a1229dc','{\"email\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\"}');
INSERT INTO `auth_documents` VALUES ('identity','4f3ecd7fe8f268c256a983725ba66a573f6790c25b31a392f39647ecccec9547','cf45c7e1-39ad-46ee-af91-e3740c1c0c92','{\"provider\":\"company\",\"stamp\":\"5d25453d-6985-428e-a6f1-1db239122a07\"}');
INSERT INTO `auth_documents` VALUES ('links-stamp','#604becadfeef1f7ec1df83d50a69216327d5462a24ac8fce9cb5c9f5abaac323','cf45c7e1-39ad-46ee-af91-e3740c1c0c92','{\"value\":\"5d25453d-6985-428e-a6f1-1db239122a07\"}');
INSERT INTO `auth_documents` VALUES ('oauth-client','crm',NULL,'{\"secretHash\":\"$argon2id$v=19$m=19456,t=2,p=1$6Edy4acPoceYhRcetOLxpg$UNu1zMOROgk1Np3Fc4qAlQoSiSNzYMg7r61JGXyxbvw\",\"grants\":[\"client_credentials\"],\"scopes\":[\"read\"],\"roles\":[]}');
INSERT INTO `auth_documents` VALUES ('passkey-handle','#9cfd22c280a280fb881d2faa3a4df04a5df6f8f013edb7d00ac33aec4d2e1089','c523e539-74ab-4de6-92ab-39bccabcc230','{\"handle\":\"jPP_H_j-xMuNfA_jiBBE1sRjMe3-9xFCHS1Fd3tFCXo\"}');
INSERT INTO `auth_documents` VALUES ('passkeys-stamp','#9cfd22c280a280fb881d2faa3a4df04a5df6f8f013edb7d00ac33aec4d2e1089','c523e539-74ab-4de6-92ab-39bccabcc230','{\"value\":\"e0233362-7d20-4b38-ab23-b163a7611e76\"}');
INSERT INTO `auth_documents` VALUES ('recovery-stamp','#8f1746976df0ea683e998cdfaf4c7744d6a9200f2a7d84d61c80fcdcc7072650','b65af9fb-82cd-4ac3-be39-0b380a1229dc','{\"value\":\"c5b05e2a-61f1-40b7-9f0f-5b68d98a1d4b\"}');
INSERT INTO `auth_documents` VALUES ('sign-in-stamp','#604becadfeef1f7ec1df83d50a69216327d5462a24ac8fce9cb5c9f5abaac323','cf45c7e1-39ad-46ee-af91-e3740c1c0c92','{\"value\":\"013a4f62-ad27-4b0f-8f42-5abda4974b87\"}');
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
INSERT INTO `auth_factors` VALUES ('13881b103b586e6e3f5780a4808e5134ab865fa9ee4fd33e20bb957df831ec3e','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('1788db0cabd20a3832fa0d683bbf6a042ca1763a88b90bd0f77a6ed9cd27a4a3','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('1d15d4c1a5652d8337039459c3c90282318203e561e2d7f26ba175e2d6c77c62','c523e539-74ab-4de6-92ab-39bccabcc230','passkey',0,'{\"credentialId\":\"U2irNY5bCVLDl12sQNPVRKXHFbxHc4lo\",\"publicKey\":\"pQECAyYgASFYILAXt5QDPltal547uyMcgI5GMkOnENIMwecwyObFflCHIlggMLRf5pmZNcdp6QzIswlmlv2_cTVmasCP9Wh8pl_o5m8\",\"transports\":[],\"name\":\"Passkey\",\"backedUp\":false,\"userHandle\":\"jPP_H_j-xMuNfA_jiBBE1sRjMe3-9xFCHS1Fd3tFCXo\",\"stamp\":\"e0233362-7d20-4b38-ab23-b163a7611e76\"}',1798112076453,NULL);
INSERT INTO `auth_factors` VALUES ('35529dd0d92ddf2762dc3671e1242f751514bdf006a6829add80d00fe25cd4c3','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('4a66051e72ec7c40cb9f39457b6c4f35f9c26308e5115c5cbcd1cfbbedf90a9e','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('4c140ee181d6d8356ad658d85aeb497684a529b11eaf00aaecd8bc25113e35cf','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('5c7fe14fdbc5e0431165c140f6fc0e9145b17b569fa60d3132b379440b69ce47','c523e539-74ab-4de6-92ab-39bccabcc230','totp',59937069,'mmlVyeXeOYDJf6P1pRzxTPU51kGF1dYwuz4beJw4sifZMBCHx35Abn8eflpV-pnyrdwO9QLRxT4fkmUs',1798112076503,1798112076503);
INSERT INTO `auth_factors` VALUES ('67cba579d3f1c4e2d526a697189ad8b04eb3e8e125fa592c1e796056fd00214b','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('69c95d1bddc60abe02aabe42f6dcf372f75b99474694aa002fe3eda3f261d614','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('77df830ea021ec3bff7a55ab9be4d421cde12bd912b4261cbd4179fbc0fe7873','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('c662fb3e4469601680a30232eb9d69b3eba6caf348a2c48539823f152ee4c5e9','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
INSERT INTO `auth_factors` VALUES ('ed6d7759ecd457926a73608e134e9c31ce04f16ac5cfdbcc4924a364ddf60672','c523e539-74ab-4de6-92ab-39bccabcc230','recovery',0,'',1798112076513,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_logins` (
  `login_key` varchar(64) NOT NULL,
  `account_id` varchar(255) NOT NULL,
  PRIMARY KEY (`login_key`),
  KEY `auth_logins_account` (`account_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_logins` VALUES ('17eb3c0168d0d7b21ede5481150f17233427d89833ec121b4dbc4fb96cfab71e','050ea88d-fded-49f3-855d-d2deab8799ce');
INSERT INTO `auth_logins` VALUES ('14493f5f5470ed48c3f103d917ec52ae9005fa3913128031d0fac2a49ac3cc41','4eabe37c-490c-4a5e-bbe4-89ac45d3c805');
INSERT INTO `auth_logins` VALUES ('5f54227b74fbba7743c47cd286b4873f2e17331518d56facfc03e34cde4a0950','9fa99cec-73cf-4b1b-a09b-e1e3a0bd9462');
INSERT INTO `auth_logins` VALUES ('18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13','b65af9fb-82cd-4ac3-be39-0b380a1229dc');
INSERT INTO `auth_logins` VALUES ('c27278b29c0108dee3dc19d7cf0cfeb7e633c6edbd05f9b20658c70e99154251','b65af9fb-82cd-4ac3-be39-0b380a1229dc');
INSERT INTO `auth_logins` VALUES ('9b2bbce6c72dd9bbd9c7a9976d5d76d1fcc2bb9832dec246375bb92006beccc3','c523e539-74ab-4de6-92ab-39bccabcc230');
INSERT INTO `auth_logins` VALUES ('5d385507c3871753189788f55555f0d799dbb14f122994cbafbd6fcc54a69112','f8f12080-9b13-4f01-91b0-2088c956945b');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` int(11) NOT NULL,
  `applied_at` bigint(20) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,1798111475614);
INSERT INTO `auth_migrations` VALUES (2,1798111475614);
INSERT INTO `auth_migrations` VALUES (3,1798111475614);
INSERT INTO `auth_migrations` VALUES (4,1798111475614);
INSERT INTO `auth_migrations` VALUES (5,1798111475614);
INSERT INTO `auth_migrations` VALUES (6,1798111475614);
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
INSERT INTO `auth_one_time_tokens` VALUES ('b9303e49358f035ec315c288da496beda6f6e5fcafcb73ff1717c56812c4c697','password-reset','b65af9fb-82cd-4ac3-be39-0b380a1229dc','{\"to\":\"18168b370f3593cf585f5a938912a4aa302808b779aa87f159954a2405726e13\",\"stamp\":\"c5b05e2a-61f1-40b7-9f0f-5b68d98a1d4b\"}',1798113876375);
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
INSERT INTO `auth_refresh_tokens` VALUES ('20a30eb3b77b63ccee6f87576775fe72301bb1838c8d07b92284131ed498dce7','ecf3c147-5b39-42a7-803a-5e9092ab7483',1800703476037,1798111476082);
INSERT INTO `auth_refresh_tokens` VALUES ('7226e63ce3242458a8d1d330a8b0ef8381cd098197fbfe8b74316cb69406ba88','60f27ce4-a16e-4b2c-80e8-910909c6d84a',1800704076406,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('b858e1200fef474f11070bfd45c9deb700c1fc6e435cf6be1ff57f9b4f1c5f4a','ecf3c147-5b39-42a7-803a-5e9092ab7483',1800703476082,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('d5eb3b0164a84dfa1557880c8a24dc653b2a065b35a883cbdcbc1e229fdca588','209822ab-b95f-4e84-baaa-0d6efc18861e',1800704076356,NULL);
INSERT INTO `auth_refresh_tokens` VALUES ('f7f6fffe56b0c38884edcf5af3f43ec3175b02b54610cf19f808e63cbb0a19e0','43e00694-823d-46ad-a5d6-039d96ab6838',1800703476128,NULL);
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
INSERT INTO `auth_revocations` VALUES ('session','43e00694-823d-46ad-a5d6-039d96ab6838',1,1798112376000,5);
INSERT INTO `auth_revocations` VALUES ('session','e5d00969-1021-44e4-ac58-582f85f391d1',2147483647,1798112376000,4);
INSERT INTO `auth_revocations` VALUES ('subject','050ea88d-fded-49f3-855d-d2deab8799ce',1798111476,1800703475926,3);
INSERT INTO `auth_revocations` VALUES ('subject','c523e539-74ab-4de6-92ab-39bccabcc230',1798112077,1800704076522,11);
INSERT INTO `auth_revocations` VALUES ('subject','client:removed',1798111477,1800703476295,8);
INSERT INTO `auth_revocations` VALUES ('subject','f8f12080-9b13-4f01-91b0-2088c956945b',1798111477,1800703476153,6);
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
INSERT INTO `auth_sessions` VALUES ('209822ab-b95f-4e84-baaa-0d6efc18861e','cf45c7e1-39ad-46ee-af91-e3740c1c0c92',0,0,1798112076356,1798112076356,1800704076356,1798112976000,'{\"address\":\"127.0.0.1\",\"amr\":[\"fed\"]}');
INSERT INTO `auth_sessions` VALUES ('43e00694-823d-46ad-a5d6-039d96ab6838','f8f12080-9b13-4f01-91b0-2088c956945b',1,0,1798111476128,1798111476128,1800703476128,1798112376000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('60f27ce4-a16e-4b2c-80e8-910909c6d84a','c523e539-74ab-4de6-92ab-39bccabcc230',0,0,1798112076406,1798112076406,1800704076406,1798112976000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
INSERT INTO `auth_sessions` VALUES ('ecf3c147-5b39-42a7-803a-5e9092ab7483','b65af9fb-82cd-4ac3-be39-0b380a1229dc',0,1,1798111476037,1798111476082,1800703476082,1798112376000,'{\"address\":\"127.0.0.1\",\"amr\":[\"pwd\"]}');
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
INSERT INTO `auth_signing_keys` VALUES (1,'LwzO12vQZc-OIMT14kIfFcb3oX8cUQh3iyKL6YofzFc','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAg0Lmm4pqkOBAICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEDptxA5K3XBoKuoGx3uFpaMEgZA5\nrj3RvFNOgHWIiQucpSRfjJTdTRle9ZDhng1rrku/4cBzQiQhhwFNiHCfFfkHeMkW\nXSGBghS1Up5bJI3lOtmxZJX+ud7kqQpkVkolSg09DS0OPof5yX7kXv+4j1rv7aP9\nNH/GTJ9+2Oz0ouPEjNDYuQ3HK/1PPwTWCn7aHM7iL6C1NyGt5CFmfZ9pmGgOk5w=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798111475789,1798111475789,900000);
INSERT INTO `auth_signing_keys` VALUES (2,'qJqvOB9FjnL6J8yY3htoBoC_Y6-P--JT3cyqC1nsaz0','ES256','-----BEGIN ENCRYPTED PRIVATE KEY-----\nMIHsMFcGCSqGSIb3DQEFDTBKMCkGCSqGSIb3DQEFDDAcBAiQUag2AqiIGwICCAAw\nDAYIKoZIhvcNAgkFADAdBglghkgBZQMEASoEEP0r97EESnbE45o6VdYoBVwEgZDh\nukD1e/34TFrTddQaWKCmjg5p7V511xl1mfciWmp1tH41d11lopyFg1NOQtJmJ6OX\nczkCf7CYXhrIXgUSJtGOfaEgKeeMLQbUVKHNY985MxXXIDZgzMs3yijHu29oKRsQ\nxiAno5C4Z8p21pu5kbi6a5D3bwQ0bedwPN190uElDeHfq66YBLOM47djMY5a7xI=\n-----END ENCRYPTED PRIVATE KEY-----\n',1798111476301,1798112076301,900000);
