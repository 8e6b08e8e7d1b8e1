BEGIN TRANSACTION;
CREATE TABLE accounts (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	folded_name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_accounts PRIMARY KEY (id), 
	CONSTRAINT uq_accounts_role_folded_name UNIQUE (role, folded_name)
);
INSERT INTO "accounts" VALUES(1,'Infrastructure manager','infrastructure manager','manager','2026-12-21 08:05:54.916969');
INSERT INTO "accounts" VALUES(2,'Valley Rail','valley rail','operator','2026-12-21 08:05:55.737411');
INSERT INTO "accounts" VALUES(3,'Côte Express','côte express','operator','2026-12-21 08:05:56.018568');
INSERT INTO "accounts" VALUES(4,'Rail Office','rail office','regulator','2026-12-21 08:06:02.964082');
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0004');
CREATE TABLE api_keys (
	id INTEGER NOT NULL, 
	account_id INTEGER NOT NULL, 
	sha256 TEXT NOT NULL, 
	hint TEXT, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id), 
	CONSTRAINT fk_api_keys_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT uq_api_keys_sha256 UNIQUE (sha256)
);
INSERT INTO "api_keys" VALUES(1,1,'f6586b7bfc87e65efb4448e69d3a1961606c61409c3045c0ab9395cccce99341',NULL,'2026-12-21 08:05:55.098425',NULL);
INSERT INTO "api_keys" VALUES(2,2,'8465a1e12d1bc6a500f7a594bee1dadc1e666c26e1c2254202720b687d1be6c9','ts-0','2026-12-21 08:05:55.754732',NULL);
INSERT INTO "api_keys" VALUES(3,3,'2b6c87888a68d10c22f837fb3b066bbf8f7b9b4864b266a20eeee200a0d04a12','ts-1','2026-12-21 08:05:56.027516',NULL);
INSERT INTO "api_keys" VALUES(4,4,'e8643cdca18512fbb46a0f8bf29926f4c1fdedc8f2d80eb42b37651e8960c2a2','ts-2','2026-12-21 08:06:02.970603',NULL);
CREATE TABLE audit_entries (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	actor_role TEXT NOT NULL, 
	key_id INTEGER, 
	action TEXT NOT NULL, 
	round_id INTEGER, 
	details JSON NOT NULL, 
	CONSTRAINT pk_audit_entries PRIMARY KEY (id), 
	CONSTRAINT fk_audit_entries_round_id FOREIGN KEY(round_id) REFERENCES rounds (id)
);
INSERT INTO "audit_entries" VALUES(1,'2026-12-21 08:05:55.099552','Railbid','system',NULL,'key.issued',NULL,'{"key_id": 1, "account": "Infrastructure manager", "role": "manager"}');
INSERT INTO "audit_entries" VALUES(2,'2026-12-21 08:05:55.427753','Infrastructure manager','manager',1,'network.created',NULL,'{"network_id": 1, "name": "Test line"}');
INSERT INTO "audit_entries" VALUES(3,'2026-12-21 08:05:55.663170','Infrastructure manager','manager',1,'round.created',1,'{"name": "Test round", "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO "audit_entries" VALUES(4,'2026-12-21 08:05:55.693855','Infrastructure manager','manager',1,'round.opened',1,'{"seed": 5311739810412557}');
INSERT INTO "audit_entries" VALUES(5,'2026-12-21 08:05:55.740013','Infrastructure manager','manager',1,'account.created',NULL,'{"account_id": 2, "name": "Valley Rail", "role": "operator"}');
INSERT INTO "audit_entries" VALUES(6,'2026-12-21 08:05:55.755228','Infrastructure manager','manager',1,'key.issued',NULL,'{"key_id": 2, "account": "Valley Rail", "role": "operator"}');
INSERT INTO "audit_entries" VALUES(7,'2026-12-21 08:05:55.929635','Valley Rail','operator',2,'bid.submitted',1,'{"revision": 1}');
INSERT INTO "audit_entries" VALUES(8,'2026-12-21 08:05:55.974463','Valley Rail','operator',2,'bid.submitted',1,'{"revision": 2}');
INSERT INTO "audit_entries" VALUES(9,'2026-12-21 08:05:56.026132','Infrastructure manager','manager',1,'account.created',NULL,'{"account_id": 3, "name": "C\u00f4te Express", "role": "operator"}');
INSERT INTO "audit_entries" VALUES(10,'2026-12-21 08:05:56.027907','Infrastructure manager','manager',1,'key.issued',NULL,'{"key_id": 3, "account": "C\u00f4te Express", "role": "operator"}');
INSERT INTO "audit_entries" VALUES(11,'2026-12-21 08:05:56.095684','Côte Express','operator',3,'bid.submitted',1,'{"revision": 1}');
INSERT INTO "audit_entries" VALUES(12,'2026-12-21 08:05:56.153802','Infrastructure manager','manager',1,'round.created',2,'{"name": "Test round", "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO "audit_entries" VALUES(13,'2026-12-21 08:05:56.161466','Infrastructure manager','manager',1,'round.opened',2,'{"seed": 6165901509751307}');
INSERT INTO "audit_entries" VALUES(14,'2026-12-21 08:05:56.246720','Valley Rail','operator',2,'bid.submitted',2,'{"revision": 1}');
INSERT INTO "audit_entries" VALUES(15,'2026-12-21 08:05:56.303140','Valley Rail','operator',2,'bid.submitted',2,'{"revision": 2}');
INSERT INTO "audit_entries" VALUES(16,'2026-12-21 08:05:56.358537','Côte Express','operator',3,'bid.submitted',2,'{"revision": 1}');
INSERT INTO "audit_entries" VALUES(17,'2026-12-21 08:05:56.412490','Infrastructure manager','manager',1,'round.created',3,'{"name": "Test round", "mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}}');
INSERT INTO "audit_entries" VALUES(18,'2026-12-21 08:05:56.414855','Infrastructure manager','manager',1,'round.opened',3,'{"seed": 4856686624769878}');
INSERT INTO "audit_entries" VALUES(19,'2026-12-21 08:05:56.469399','Valley Rail','operator',2,'bid.submitted',3,'{"revision": 1}');
INSERT INTO "audit_entries" VALUES(20,'2026-12-21 08:05:56.483912','Valley Rail','operator',2,'bid.submitted',3,'{"revision": 2}');
INSERT INTO "audit_entries" VALUES(21,'2026-12-21 08:05:56.503660','Côte Express','operator',3,'bid.submitted',3,'{"revision": 1}');
INSERT INTO "audit_entries" VALUES(22,'2026-12-21 08:05:56.588817','Infrastructure manager','manager',1,'round.closed',1,'{}');
INSERT INTO "audit_entries" VALUES(23,'2026-12-21 08:05:56.773077','Infrastructure manager','manager',1,'clearing.requested',1,'{"clearing_id": 1, "seed_overridden": false, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 5311739810412557, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}');
INSERT INTO "audit_entries" VALUES(24,'2026-12-21 08:06:01.366382','Railbid','system',NULL,'clearing.succeeded',1,'{"clearing_id": 1, "result_sha256": "acd36b39005d26c36e692349477b5e8b04ac2131eb037b79f3b6a8a9450651ce"}');
INSERT INTO "audit_entries" VALUES(25,'2026-12-21 08:06:01.471517','Infrastructure manager','manager',1,'round.published',1,'{"clearing_id": 1, "result_sha256": "acd36b39005d26c36e692349477b5e8b04ac2131eb037b79f3b6a8a9450651ce", "seed_overridden": false}');
INSERT INTO "audit_entries" VALUES(26,'2026-12-21 08:06:01.598893','Infrastructure manager','manager',1,'round.closed',2,'{}');
INSERT INTO "audit_entries" VALUES(27,'2026-12-21 08:06:01.682781','Infrastructure manager','manager',1,'clearing.requested',2,'{"clearing_id": 2, "seed_overridden": false, "problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6165901509751307, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}');
INSERT INTO "audit_entries" VALUES(28,'2026-12-21 08:06:01.721508','Railbid','system',NULL,'clearing.succeeded',2,'{"clearing_id": 2, "result_sha256": "704028f04d57e9a84d6e4ca80dce950d4c0f92833800104c5dfa11d000eb6f12"}');
INSERT INTO "audit_entries" VALUES(29,'2026-12-21 08:06:01.874572','Infrastructure manager','manager',1,'break_even.requested',1,'{"break_even_id": 1, "operator": "Valley Rail"}');
INSERT INTO "audit_entries" VALUES(30,'2026-12-21 08:06:02.059744','Infrastructure manager','manager',1,'study.requested',1,'{"study_id": 1, "kind": "break-even"}');
INSERT INTO "audit_entries" VALUES(31,'2026-12-21 08:06:02.850005','Infrastructure manager','manager',1,'schedule.created',NULL,'{"schedule_id": 1, "name": "Daily", "network_id": 1, "cron": "0 9 * * *", "bidding_minutes": 60.0}');
INSERT INTO "audit_entries" VALUES(32,'2026-12-21 08:06:02.916137','Infrastructure manager','manager',1,'webhook.created',NULL,'{"webhook_id": 1}');
INSERT INTO "audit_entries" VALUES(33,'2026-12-21 08:06:02.969239','Infrastructure manager','manager',1,'account.created',NULL,'{"account_id": 4, "name": "Rail Office", "role": "regulator"}');
INSERT INTO "audit_entries" VALUES(34,'2026-12-21 08:06:02.970990','Infrastructure manager','manager',1,'key.issued',NULL,'{"key_id": 4, "account": "Rail Office", "role": "regulator"}');
CREATE TABLE bids (
	id INTEGER NOT NULL, 
	round_id INTEGER NOT NULL, 
	operator_id INTEGER NOT NULL, 
	revision INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	submitted_at DATETIME NOT NULL, 
	sha256 TEXT NOT NULL, 
	train_count INTEGER NOT NULL, 
	call_count INTEGER NOT NULL, 
	path_choices BIGINT NOT NULL, 
	byte_count INTEGER NOT NULL, 
	last_second INTEGER NOT NULL, 
	trains_json TEXT NOT NULL, 
	CONSTRAINT pk_bids PRIMARY KEY (id), 
	CONSTRAINT fk_bids_operator_id FOREIGN KEY(operator_id) REFERENCES accounts (id), 
	CONSTRAINT fk_bids_round_id FOREIGN KEY(round_id) REFERENCES rounds (id), 
	CONSTRAINT uq_bids_round_id_operator_id_revision UNIQUE (round_id, operator_id, revision)
);
INSERT INTO "bids" VALUES(1,1,2,1,'replaced','2026-12-21 08:05:55.919013','bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb',1,2,2,134,29400,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]');
INSERT INTO "bids" VALUES(2,1,2,2,'standing','2026-12-21 08:05:55.974155','656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98',2,4,24,308,29700,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]');
INSERT INTO "bids" VALUES(3,1,3,1,'standing','2026-12-21 08:05:56.091906','ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b',2,4,4,264,86700,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]');
INSERT INTO "bids" VALUES(4,2,2,1,'replaced','2026-12-21 08:05:56.246433','bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb',1,2,2,134,29400,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]');
INSERT INTO "bids" VALUES(5,2,2,2,'standing','2026-12-21 08:05:56.302912','656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98',2,4,24,308,29700,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]');
INSERT INTO "bids" VALUES(6,2,3,1,'standing','2026-12-21 08:05:56.358276','ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b',2,4,4,264,86700,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]');
INSERT INTO "bids" VALUES(7,3,2,1,'replaced','2026-12-21 08:05:56.469172','bd519d02e0be2d53127155732ea3fd01fffacdd7a356c1f8d39b91d5806c95bb',1,2,2,134,29400,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"replaced","operator":"Valley Rail"}]');
INSERT INTO "bids" VALUES(8,3,2,2,'standing','2026-12-21 08:05:56.483678','656d3e3740285b381f86c1ae81af5ff186aaf5a61830f9f4e810a8dded977f98',2,4,24,308,29700,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T1","max_shift_minutes":5,"operator":"Valley Rail","shift_penalty_per_minute":1.5},{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":100,"id":"T2","operator":"Valley Rail"}]');
INSERT INTO "bids" VALUES(9,3,3,1,'standing','2026-12-21 08:05:56.503414','ed9349dbdf11ca24ec61b105422bf6cfaf6155bd969acdd49e8523b7b5932f8b',2,4,4,264,86700,'[{"calls":[{"departure":"08:00","station":"A"},{"arrival":"08:10","station":"B"}],"fee":500.5,"id":"T1","operator":"Côte Express"},{"calls":[{"departure":"23:55","station":"A"},{"arrival":"24:05","station":"B"}],"fee":100,"id":"night","operator":"Côte Express"}]');
CREATE TABLE break_evens (
	id INTEGER NOT NULL, 
	round_id INTEGER NOT NULL, 
	operator TEXT NOT NULL, 
	train TEXT NOT NULL, 
	time_limit_seconds DOUBLE NOT NULL, 
	account_id INTEGER NOT NULL, 
	job_id INTEGER NOT NULL, 
	CONSTRAINT pk_break_evens PRIMARY KEY (id), 
	CONSTRAINT fk_break_evens_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_break_evens_job_id FOREIGN KEY(job_id) REFERENCES jobs (id), 
	CONSTRAINT fk_break_evens_round_id FOREIGN KEY(round_id) REFERENCES rounds (id), 
	CONSTRAINT uq_break_evens_job_id UNIQUE (job_id)
);
INSERT INTO "break_evens" VALUES(1,1,'Valley Rail','T2',1.0,1,3);
CREATE TABLE browser_sessions (
	sha256 TEXT NOT NULL, 
	key_id INTEGER NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_browser_sessions PRIMARY KEY (sha256), 
	CONSTRAINT fk_browser_sessions_key_id FOREIGN KEY(key_id) REFERENCES api_keys (id)
);
CREATE TABLE clearings (
	id INTEGER NOT NULL, 
	round_id INTEGER NOT NULL, 
	job_id INTEGER NOT NULL, 
	options JSON NOT NULL, 
	seed_overridden BOOLEAN NOT NULL, 
	problem_sha256 TEXT NOT NULL, 
	result_sha256 TEXT, 
	summary JSON, 
	automatic BOOLEAN NOT NULL, 
	awaits_publication BOOLEAN NOT NULL, 
	held_reason TEXT, 
	published BOOLEAN NOT NULL, 
	sold_paths_sha256 TEXT, 
	last_sold_second INTEGER, 
	CONSTRAINT pk_clearings PRIMARY KEY (id), 
	CONSTRAINT fk_clearings_job_id FOREIGN KEY(job_id) REFERENCES jobs (id), 
	CONSTRAINT fk_clearings_problem_sha256 FOREIGN KEY(problem_sha256) REFERENCES documents (sha256), 
	CONSTRAINT fk_clearings_result_sha256 FOREIGN KEY(result_sha256) REFERENCES documents (sha256), 
	CONSTRAINT fk_clearings_round_id FOREIGN KEY(round_id) REFERENCES rounds (id), 
	CONSTRAINT fk_clearings_sold_paths_sha256 FOREIGN KEY(sold_paths_sha256) REFERENCES documents (sha256), 
	CONSTRAINT uq_clearings_job_id UNIQUE (job_id)
);
INSERT INTO "clearings" VALUES(1,1,1,'{"engine": "auto", "time_limit_seconds": 2.0, "seed": 5311739810412557, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}',0,'166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7','acd36b39005d26c36e692349477b5e8b04ac2131eb037b79f3b6a8a9450651ce','{"objective": 696, "bound": 696, "gap": 0, "optimal": true, "total_value": 696, "revenue": 696, "seconds": 0.038, "trains_requested": 4, "trains_scheduled": 3}',0,0,NULL,1,'7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a',86700);
INSERT INTO "clearings" VALUES(2,2,2,'{"engine": "auto", "time_limit_seconds": 2.0, "seed": 6165901509751307, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}',0,'b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae','704028f04d57e9a84d6e4ca80dce950d4c0f92833800104c5dfa11d000eb6f12','{"objective": 95.5, "bound": 95.5, "gap": 0, "optimal": true, "total_value": 95.5, "revenue": 95.5, "seconds": 0.003, "trains_requested": 4, "trains_scheduled": 1}',0,0,NULL,0,NULL,NULL);
CREATE TABLE documents (
	sha256 TEXT NOT NULL, 
	content BLOB NOT NULL, 
	CONSTRAINT pk_documents PRIMARY KEY (sha256)
);
INSERT INTO "documents" VALUES('0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082',X'1F8B0800000000000003AD8E410AC2400C45AF2259CF422B6E66A75EC19D9412DAA843DB19C9A41529BDBB9932E0A6B87217F23FEFFD093CF604162E1465D3394F60200A8A0B3E82BD4EE01A4D8FFA6D7BB05B036124166C9DBF83151E6836B973CA9DDDAFD239978AC30AA95435D55FF58D833A17B9043D924118EB569715061A7A22CBC0543D089B17BEABDEF94148D3BD01647623762B595A9CD10B31A1D3AE7FA0CBF903AB56CBCB52010000');
INSERT INTO "documents" VALUES('166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7',X'1F8B0800000000000003B552D16E9C3010FC95D33EA313905255BC35517E204AFB529D900F96E01ED8C836E44E88BFEA1FF4C73A36A8D78B509E9A278C3D3B3B3BB3132976AFDA9C289F48898E29A767B66ED74AC5149175C249AD2CE53F2692155EBFE2F6D4511E47A447364E9CA47AA1DC9981E768C5DCAF98E43DD0C30A4AB30DA6035A73796D5D1B8D9EA1B9D338F80ECE88F20465694415F7C2B8C170D1B0A85EC5A5E8A41A1CE3F52E22618C1C45BBF1E615AFD481D1537B5DFF83FA304754B6DA42D562DFD60CF0D738348D933C8ED19895F738FEB4FC69C50586A1BC16ADE519A6745C3642490B3326D2C79FDEA3D18766786435F8C87A23CB1009F5F041D8E288DC309230B2AE7D59CFA6C080528510FD5FC8731F2308CB6694A5173CCDD00F2E6DA48382898EC24ADC7B6F50FA060AAC75DC17084DAB0AB0CFA02E07635895A8A6C76F4F28A9E599ABA217AEF18E609CC0B5B8538AB65D4E7FC3F44E7C599C58F730AC800F6D8D744124B7887BF24ED50C5B921832C2DA3E2760E9C4B9B08DACDD753DFCF2C102E1B401EA3B44F065F72464EB9B0668CF4AB4EE82AF59CBC0BBCFBC8A8FD69CFA1DD856F761EDB338DEC394AB69FF0878F8FDCBF1EEF1DC63A56DC861DB81F42ECFB277534BB1E1B788CDD4947C69DCAD096F341CE63FA35F8348C3040000');
INSERT INTO "documents" VALUES('acd36b39005d26c36e692349477b5e8b04ac2131eb037b79f3b6a8a9450651ce',X'1F8B0800000000000003BD53DB6EDA4010FD15B4CF295A639C006F6D951F88DABE508436EB31DE64F15ABB6302B2F8F7CEAC8198204154A9152FCC65E7CC3967DC0AA856A602311B08D5A01377031100728AB334491ED2E92491E36494650F54D9800FC655DC9C0CE55076DDDA5579A01C25D209655C8D66AD2C65D037C089E717D068368C723FBDA7CCB36B2AC6E8A295AAF939FD4387CA2E37CA36EFBD1E3650F562DD780F95DEF1168F3F9F788737E75F296C85B2D66985DD8EED152601A1E69DE7ADC81D4F5A7962BDE361E895A9B836DEDFD18CAE1C40795D72B904859421FE1458DACDC65E7E587A50518924EA8268A390F305855014CEF3C3F95C523C1F6552CAC5A207015BA5312AEA2C09CDA8BA0E044629B3AEBDDB1CA6EDF9555F42C9ABBC192C5DC308ED9EEB271A44D1D5E015BA38F3176904BBC19332364EE60DC58F2402EB12F2A65BFA605D284D81CBB5A91A04669632952DCDEEE518FD68D9341B6614EA52F9155B78162F0DC29AA7B4A200AE2671F30E233741D35530812FE338A4C3E9E5E385286F8AE2702E41932B0677CB139E64EA9A281ECC0D78BC06F19529E6502B8F8D8F072F2733998A6841AFEF1BF729EF0D713A7425D4D559755BC9D147250B65037F05673B9E4FFAFEBB91B218230C1EB7B58710FEC21916E79A33746FE7D69C272EBC39962FDC7907FAC7D6C84F59435D97D65C11B432ABB2FBCC6E5FFB2D4DBBFB3D19DB0F3F7BEBFF45CD513ACBB29B6A8EC633495D0BFAFD01A1EC9A2817060000');
INSERT INTO "documents" VALUES('7cc8672eccd280c5f790964387efdd28d1b7aee4a649dc5052569d3967781c7a',X'1F8B08000000000000038BAE56CA4C51B2520A3154D251CA2F482D4A2CC92F02F2C3127372522B15821233738012C9405EB1925574B55271496249667E1E508523503C25B520B1A8A4B42815C837B0B0323056AAD54156E30454935854945996980351610854110B5283D552E7C35B4A52155C2B0A8A528B8B49B0D680A0B54015086BF332D3334A50BD4B8ECD46C656A6A6786D3632B13200AA88AD8D050077C604DC67010000');
INSERT INTO "documents" VALUES('b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae',X'1F8B0800000000000003B554D18EDA3010FC15E4A79E94222794AACA5BEF743F70A27DA95064C2E6F011ECC8361C28E2AFFA07FDB1CE26510308726AD59390C0F1ECEEECCC905A180AAFD6AD455A0BA336245231231F46A5362422E1830ADA1A2FD21FB5D04BDC7EC5D3F546A4321276472EA8B536CF220D6E4BC7A8C3DC77987808F4D08192E9954E738CA6BC1F5D388B99CDF060F1832704A7F2359825915852A55CD83ACA56A496AFEA906DB4D906C2ED2412CA39BD53E5953B66DCB56E3A726BE6F53F5ACF8F91C84BEBC1AA95EFDA0ED0D7050C95712A250693618DE5A7F6640D655846A4852A3D1D21CA86F29532DA438C5AD8C50B6BB463D31CEDC86CD9B2CAE9BCB14454D041F96C01DFB09272BA28B8AC229761416D1A13F9D4F8399630C293DBE99C09D747F0472FEB7400835A2C94D778CEDAA0F4020AAC0F546530CD9A25609FD13ADF3A472647B578FCF6849242EF6999552AAC4E02358B471F1239893FCA093E77BC3638A9601DEABEABB2A4C3E849E91217394E6D6597CB2E127FEC67EDBEA47222D8D81EC3DE762168113110F0A78BEB2083875F3F038D1EF7156CF47FC141BEC901889E83D1CFAB3020C4BFD04826E9743A482341D0809873B41A5F5B757B9D2F95E5549E6ACF1A9E2B7B8EB84773F84E88682C1189E615328BD165A3F6995FE922F47F557E11DCB2BE85566454190EF8765D19FA8EA7CCE2BD3927B783F96EE3A7528E214A2FDA893CE781B84DA10DC1906B6D084E11575D6B127A2EC20587F9F137D135631F4F060000');
INSERT INTO "documents" VALUES('704028f04d57e9a84d6e4ca80dce950d4c0f92833800104c5dfa11d000eb6f12',X'1F8B0800000000000003A552C14EC3300CFD95296798525819DB0D103F80800BA029A46E1BE892CA710653B57FC76E07741C1012473F3BCFEF3DA753E02BE7412D27CA240AEA68A22240C1F55976962F7496EBC53CCF4EF59C3B1BC0E88297E16CAAA77A98B6C117913106F42923A125B7360D23840904787E014B6E235B16F93467E839242F4BF665655A21E0060532CD6A639A349A46D8801F03362182B75B51727D77233ADE02BE72D929D334C11A1A7476BFB88904ADE87EE8541184A94276BE153242E3BCF466BBA7DD81DC5C44BE39AA4322E1DF49FB6B9CA9420B6828A010DEB316D84E6E8C6B84D58963759BF5B1D91A8AD4F449EF638AB52B69B5763E11C8EE630913DE997C04CAFA1FE9D8DA60354A6BA8578E602D349D2A41BA9996B7C392C245CB171007C7B3FE20C39E11DE1FC3A02BCBFD65A235681D6D575FFBB478B7EC719F62A4CFD8D585782CA0354809FBDFA5E7CB7CAEF8059FE47BEE52E60CA2634FFDD4F952F39484FE97284F7E46599A26CA973BD078C874F598B42E670493EBF71621C6DF4EF33F3EEFAA9AFE20F169F701C9BA3A0B88030000');
INSERT INTO "documents" VALUES('c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b',X'1F8B0800000000000003558F416BC3300C85FF8AF0790477AC975ECB0EBB8ED0CB368A9228D49B6307C9EE164AFF7BA5861E063E489F9F9EF42E2ECFC45832BB1DB803C6480BBC6388EE095C610CC978FB6CED48A4CDC67BADA53FD150230D4A468C42CA3A26FC39D2996C66EB7DB35538735E41E16A22A9D384BC98EB5B01AE4960CC0C9816507FC04EE5EBB0AEC134DC7F534E041DC5FCDB407B0A02FA56E3C60E1B82CC11FBFB311F977F89F69FD5FBF1A510BCFECD4C22A60F2674EDC6EA5C4B9F270BE698BEA92FEAA2F88CB1D23166298F2CD7AFEB0DDDCFA7A62D010000');
INSERT INTO "documents" VALUES('f503aa82d707447c4ba9dba27f8de6aa2d3821ed7f658d9acba88e81868b4350',X'1F8B08000000000000037551414EC33010FC8A95334429A2975E510F5CABC00550B47536ADA96387F5BAA5AAFA77761D7100A9520EF6CC6476767CA90E2EF4D5CA545B4238DCE311437567AA807C8A7450A2C5C4C6BB808ADB4C84C19E9558BF6C148A13127024855EC17B3C9B0D38AF1413B8503C1EF43A20CA65D134724E768F7DF6A8B307F009052B11BA126165964D532F059C28CE00535651CAE30854023CB3A11C92192219086723FE06B6229F7F963110FAC28618D06CD1C7536DDABD4B46BED9B8D660BD4B93075BC2BC5DFE6CF4F49E9B66786434EBEF893025D5BBD258BB28EB67B671D4C52AC24FB42C2E021FC167EC7C4CFCBBCBF543D373EE35FBE546EFFF1ABBD5EDB5F4CE2E8654CC30ECF4812403648EA57A37CA78373AEE12DA187A152EEA523D9645F5C87BA97CA6E4B68349F1221A9D9FBA14FD11CBC3DA2901ABEF179010D2E9A830E7205E9A467449E2282853EAA6BAFE00B838F88A5B020000');
CREATE TABLE idempotency_records (
	account_id INTEGER NOT NULL, 
	"key" TEXT NOT NULL, 
	request_sha256 TEXT NOT NULL, 
	status INTEGER NOT NULL, 
	reply TEXT, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_idempotency_records PRIMARY KEY (account_id, "key"), 
	CONSTRAINT fk_idempotency_records_account_id FOREIGN KEY(account_id) REFERENCES accounts (id)
);
CREATE TABLE jobs (
	id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	status TEXT NOT NULL, 
	payload JSON NOT NULL, 
	parent_id INTEGER, 
	parts_left INTEGER NOT NULL, 
	timeout_seconds DOUBLE, 
	attempts INTEGER NOT NULL, 
	lease_token TEXT, 
	lease_expires_at DATETIME, 
	progress JSON, 
	history JSON NOT NULL, 
	output_sha256 TEXT, 
	error TEXT, 
	created_at DATETIME NOT NULL, 
	started_at DATETIME, 
	finished_at DATETIME, 
	CONSTRAINT pk_jobs PRIMARY KEY (id), 
	CONSTRAINT fk_jobs_output_sha256 FOREIGN KEY(output_sha256) REFERENCES documents (sha256), 
	CONSTRAINT fk_jobs_parent_id FOREIGN KEY(parent_id) REFERENCES jobs (id)
);
INSERT INTO "jobs" VALUES(1,'clearing','succeeded','{"problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 5311739810412557, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}',NULL,0,904.0,1,NULL,NULL,'{"phase": "verifying", "seconds": 0.0365498490000391, "objective": 696.0, "bound": 696.0}','[{"seconds": 0.01314163099959842, "objective": 696.0, "bound": 800.5}, {"seconds": 0.035424188999968464, "objective": 696.0, "bound": 696.0}, {"seconds": 0.0365498490000391, "objective": 696.0, "bound": 696.0}]','acd36b39005d26c36e692349477b5e8b04ac2131eb037b79f3b6a8a9450651ce',NULL,'2026-12-21 08:05:56.755717','2026-12-21 08:05:56.785981','2026-12-21 08:06:01.337641');
INSERT INTO "jobs" VALUES(2,'clearing','succeeded','{"problem_sha256": "b097ea34e925d726f97287141aad54e6713b3356082128db442fdc6421f734ae", "options": {"engine": "auto", "time_limit_seconds": 2.0, "seed": 6165901509751307, "threads": 1, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}',NULL,0,904.0,1,NULL,NULL,'{"phase": "verifying", "seconds": 0.0027781100006905035, "objective": 95.5, "bound": 95.5}','[{"seconds": 0.0024539300002288655, "objective": 95.5, "bound": 95.5}, {"seconds": 0.0027781100006905035, "objective": 95.5, "bound": 95.5}]','704028f04d57e9a84d6e4ca80dce950d4c0f92833800104c5dfa11d000eb6f12',NULL,'2026-12-21 08:06:01.681683','2026-12-21 08:06:01.706761','2026-12-21 08:06:01.719143');
INSERT INTO "jobs" VALUES(3,'break_even','succeeded','{"round_id": 1, "operator": "Valley Rail", "train": "T2", "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "result_sha256": "acd36b39005d26c36e692349477b5e8b04ac2131eb037b79f3b6a8a9450651ce", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 5311739810412557, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}',NULL,0,902.0,1,NULL,NULL,'{"phase": "solving", "seconds": 0.10235369500060187, "objective": null, "bound": null}','[]','c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b',NULL,'2026-12-21 08:06:01.862433','2026-12-21 08:06:02.093618','2026-12-21 08:06:02.304330');
INSERT INTO "jobs" VALUES(4,'study_part','succeeded','{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}, "part": 0}',5,0,902.0,1,NULL,NULL,'{"phase": "solving", "seconds": 0.08288976800031378, "objective": null, "bound": null}','[]','c8af24cf3fcf4caf0b019041dc163714fd7e42feea7ecbba2c2efa8e51f1306b',NULL,'2026-12-21 08:06:02.027285','2026-12-21 08:06:02.318611','2026-12-21 08:06:02.511886');
INSERT INTO "jobs" VALUES(5,'study','succeeded','{"study": {"kind": "break-even", "train": "T2", "operator": "Valley Rail"}, "problem_sha256": "166695306e8ead074aefa565bfe1690aade3136e3467bb46ef2d3124d1d597d7", "options": {"engine": "auto", "time_limit_seconds": 1.0, "seed": 0, "gap": 0.0, "milp_solver": "cpsat", "qarlp_form": "tuned"}}',NULL,0,902.0,1,NULL,NULL,NULL,'[]','f503aa82d707447c4ba9dba27f8de6aa2d3821ed7f658d9acba88e81868b4350',NULL,'2026-12-21 08:06:02.049643','2026-12-21 08:06:02.530383','2026-12-21 08:06:02.581227');
CREATE TABLE networks (
	id INTEGER NOT NULL, 
	name TEXT, 
	station_count INTEGER NOT NULL, 
	section_count INTEGER NOT NULL, 
	document_sha256 TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_networks PRIMARY KEY (id), 
	CONSTRAINT fk_networks_document_sha256 FOREIGN KEY(document_sha256) REFERENCES documents (sha256)
);
INSERT INTO "networks" VALUES(1,'Test line',3,2,'0a444348812b175b009009f92bd33a1e1895414f39e8dbf66eec78df4cd7d082','2026-12-21 08:05:55.426601');
CREATE TABLE rounds (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	status TEXT NOT NULL, 
	network_id INTEGER NOT NULL, 
	service_date DATE, 
	closures JSON NOT NULL, 
	mechanism JSON NOT NULL, 
	step_seconds INTEGER NOT NULL, 
	currency TEXT, 
	break_even_for_operators BOOLEAN NOT NULL, 
	seed BIGINT, 
	opens_at DATETIME, 
	closes_at DATETIME, 
	clearing_options JSON NOT NULL, 
	auto_clear BOOLEAN NOT NULL, 
	auto_publish BOOLEAN NOT NULL, 
	max_gap DOUBLE, 
	created_at DATETIME NOT NULL, 
	opened_at DATETIME, 
	closed_at DATETIME, 
	published_at DATETIME, 
	published_clearing_id INTEGER, 
	CONSTRAINT pk_rounds PRIMARY KEY (id), 
	CONSTRAINT fk_rounds_network_id FOREIGN KEY(network_id) REFERENCES networks (id)
);
INSERT INTO "rounds" VALUES(1,'Test round','published',1,'2031-03-03','[{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]','{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}',60,'EUR',1,5311739810412557,NULL,NULL,'{}',1,0,NULL,'2026-12-21 08:05:55.661576','2026-12-21 08:05:55.693783','2026-12-21 08:05:56.588782','2026-12-21 08:06:01.471474',1);
INSERT INTO "rounds" VALUES(2,'Test round','closed',1,'2031-03-03','[{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]','{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}',60,'EUR',1,6165901509751307,NULL,NULL,'{}',1,0,NULL,'2026-12-21 08:05:56.152880','2026-12-21 08:05:56.161383','2026-12-21 08:06:01.598857',NULL,NULL);
INSERT INTO "rounds" VALUES(3,'Test round','open',1,'2031-03-03','[{"from": "A", "to": "B", "start": "01:00", "end": "04:00", "one_way": false}]','{"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0.05, "services": {}}, "priority": {"basis": "train", "services": {}}}',60,'EUR',1,4856686624769878,NULL,NULL,'{}',1,0,NULL,'2026-12-21 08:05:56.407686','2026-12-21 08:05:56.414785',NULL,NULL,NULL);
CREATE TABLE schedules (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT NOT NULL, 
	network_id INTEGER NOT NULL, 
	cron TEXT NOT NULL, 
	timezone TEXT NOT NULL, 
	bidding_minutes DOUBLE NOT NULL, 
	service_day_offset INTEGER, 
	terms JSON NOT NULL, 
	enabled BOOLEAN NOT NULL, 
	next_run_at DATETIME, 
	last_round_id INTEGER, 
	missed_rounds INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT fk_schedules_last_round_id FOREIGN KEY(last_round_id) REFERENCES rounds (id), 
	CONSTRAINT fk_schedules_network_id FOREIGN KEY(network_id) REFERENCES networks (id)
);
INSERT INTO "schedules" VALUES(1,'Daily',1,'0 9 * * *','UTC',60.0,NULL,'{"mechanism": {"objective": "revenue", "pricing": "pay_as_bid", "tariff": {"per_train": 0, "per_km": 0, "services": {}}, "priority": {"basis": "train", "services": {}}}, "step_seconds": 60, "currency": null, "break_even_for_operators": false, "clearing_options": {}, "auto_clear": true, "auto_publish": false, "max_gap": null}',1,'2026-12-21 09:00:00.000000',NULL,0,'2026-12-21 08:06:02.848951');
CREATE TABLE studies (
	id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	name TEXT NOT NULL, 
	round_id INTEGER, 
	account_id INTEGER NOT NULL, 
	job_id INTEGER NOT NULL, 
	parts INTEGER NOT NULL, 
	CONSTRAINT pk_studies PRIMARY KEY (id), 
	CONSTRAINT fk_studies_account_id FOREIGN KEY(account_id) REFERENCES accounts (id), 
	CONSTRAINT fk_studies_job_id FOREIGN KEY(job_id) REFERENCES jobs (id), 
	CONSTRAINT fk_studies_round_id FOREIGN KEY(round_id) REFERENCES rounds (id), 
	CONSTRAINT uq_studies_job_id UNIQUE (job_id)
);
INSERT INTO "studies" VALUES(1,'break-even','Break-even: Test round',1,1,5,1);
CREATE TABLE webhook_deliveries (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	webhook_id INTEGER NOT NULL, 
	message_id TEXT NOT NULL, 
	event TEXT NOT NULL, 
	body TEXT NOT NULL, 
	status TEXT NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_attempt_at DATETIME, 
	status_code INTEGER, 
	error TEXT, 
	created_at DATETIME NOT NULL, 
	delivered_at DATETIME, 
	CONSTRAINT fk_webhook_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE
);
CREATE TABLE webhooks (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	account_id INTEGER NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	enabled BOOLEAN NOT NULL, 
	disabled_reason TEXT, 
	secret TEXT NOT NULL, 
	previous_secret TEXT, 
	previous_secret_expires_at DATETIME, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT fk_webhooks_account_id FOREIGN KEY(account_id) REFERENCES accounts (id)
);
INSERT INTO "webhooks" VALUES(1,1,'https://receiver.example/hook','["round.opened", "round.closed", "round.published", "round.cancelled", "clearing.failed", "clearing.held"]',1,NULL,'whsec_testtesttesttesttesttesttesttest',NULL,NULL,'2026-12-21 08:06:02.915441');
CREATE INDEX ix_api_keys_account_id ON api_keys (account_id);
CREATE INDEX ix_idempotency_records_created_at ON idempotency_records (created_at);
CREATE INDEX ix_jobs_parent_id ON jobs (parent_id);
CREATE INDEX ix_jobs_status ON jobs (status);
CREATE INDEX ix_rounds_network_id_service_date ON rounds (network_id, service_date);
CREATE INDEX ix_rounds_status ON rounds (status);
CREATE INDEX ix_audit_entries_round_id ON audit_entries (round_id);
CREATE UNIQUE INDEX ix_bids_standing ON bids (round_id, operator_id) WHERE status = 'standing';
CREATE INDEX ix_clearings_awaits_publication ON clearings (awaits_publication);
CREATE INDEX ix_clearings_round_id ON clearings (round_id);
CREATE TRIGGER audit_entries_no_update BEFORE UPDATE ON audit_entries BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE TRIGGER audit_entries_no_delete BEFORE DELETE ON audit_entries BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE INDEX ix_browser_sessions_key_id ON browser_sessions (key_id);
CREATE INDEX ix_webhooks_account_id ON webhooks (account_id);
CREATE INDEX ix_webhook_deliveries_status_next_attempt_at ON webhook_deliveries (status, next_attempt_at);
CREATE INDEX ix_webhook_deliveries_webhook_id ON webhook_deliveries (webhook_id);
CREATE INDEX ix_break_evens_account_id ON break_evens (account_id);
CREATE INDEX ix_break_evens_round_id ON break_evens (round_id);
CREATE INDEX ix_studies_account_id ON studies (account_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('schedules',1);
INSERT INTO "sqlite_sequence" VALUES('webhooks',1);
COMMIT;
