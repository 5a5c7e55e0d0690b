-- based_on: the version in force that a draft's files were last made from. Earlier drafts have none.
ALTER TABLE policy_versions ADD COLUMN based_on BIGINT;

-- A site that is its own organisation has an empty owner_key, and is listed by its name.
CREATE INDEX sites_listed_by_owner ON sites (
    COALESCE(NULLIF(owner_key, ''), name_key),
    ods_code, search_text, name_key, owner_key, supplier_id, organisation_id, is_enrolled
);

-- From the dispensary list. Where it is empty, letters go to the organisation's.
ALTER TABLE sites ADD COLUMN address TEXT NOT NULL DEFAULT '';
