export const secondFormat = `
-- A cause, and each warning, is now a message in JSON. Format 1 held English sentences.
UPDATE document SET cause = json_object('code', 'verbatim', 'values', json_object('text', cause))
WHERE cause IS NOT NULL;

UPDATE document SET warnings = (
  SELECT json_group_array(json_object('code', 'verbatim', 'values', json_object('text', value)) ORDER BY key)
  FROM json_each(warnings)
) WHERE warnings <> '[]';

-- Each change to the corrections has a number. A document's results are right for the changes up to its own.
ALTER TABLE correction ADD changed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE document ADD corrected INTEGER NOT NULL DEFAULT 0;
CREATE INDEX correction_change ON correction (changed);
ALTER TABLE correction ADD detail TEXT;   -- JSON: the other fields of one that is not on a vowel

ALTER TABLE emendation ADD setting TEXT;  -- JSON: its place and surroundings where it last stood
ALTER TABLE placed_emendation ADD typed TEXT; -- the word as this reading has it

-- The user's word on the layout of a line. It is tied to a file's name and words, so it outlives every import.
CREATE TABLE layout_ruling (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  ruling TEXT NOT NULL,                   -- JSON, as in the corrections file
  path TEXT,                              -- as in document; null for one that was imported
  checksum TEXT,                          -- the file's, by which it is known again under another name
  batch INTEGER NOT NULL,                 -- the same for those that were made together
  made_at INTEGER NOT NULL,
  withdrawn_at INTEGER                    -- a ruling is never deleted
) STRICT;

CREATE TRIGGER ruling_follows_file AFTER UPDATE OF path ON document
WHEN NOT EXISTS (SELECT 1 FROM document WHERE path = OLD.path) BEGIN
  UPDATE layout_ruling SET path = NEW.path WHERE path = OLD.path;
END;

CREATE TABLE placed_ruling (
  document_id INTEGER NOT NULL REFERENCES document ON DELETE CASCADE,
  ruling_id INTEGER NOT NULL REFERENCES layout_ruling,
  lines INTEGER NOT NULL,                 -- that it strikes; 0 if it cannot be placed for certain
  start INTEGER,                          -- of the first of them, in the file's text as it was read
  PRIMARY KEY (document_id, ruling_id)
) STRICT;
CREATE INDEX placed_ruling_of ON placed_ruling (ruling_id);

-- What it takes to lay a document out again without its file. Both are deflated JSON.
CREATE TABLE document_layout (
  document_id INTEGER PRIMARY KEY REFERENCES document ON DELETE CASCADE,
  marks BLOB,                             -- what its markup declares, while its sections are as they were read
  unruled BLOB                            -- its whole reading, once they follow a ruling
) STRICT;

-- Results are now named by their layer.
DELETE FROM section_result;
DELETE FROM document_result;
DELETE FROM corpus_result;

-- A section's part in a result is out of date, and with it the totals and postings that hold it.
CREATE TABLE stale_result (
  document_id INTEGER NOT NULL REFERENCES document ON DELETE CASCADE,
  analysis TEXT NOT NULL,
  section_id INTEGER NOT NULL,
  PRIMARY KEY (document_id, analysis, section_id)
) STRICT, WITHOUT ROWID;

-- A section's attributes are now the facts of its unit.
UPDATE section SET attributes = json_set(json_remove(attributes, '$.versesBefore'), '$.before', json_object(
  'verses', attributes ->> 'versesBefore',
  'paragraphs', (
    SELECT coalesce(sum(paragraphs), 0) FROM section AS earlier
    WHERE document_id = section.document_id AND position < section.position AND position >= (
      SELECT max(position) FROM section AS opening
      WHERE document_id = section.document_id AND position < section.position
        AND attributes ->> 'versesBefore' IS NULL AND attributes -> 'before' IS NULL))
)) WHERE attributes ->> 'versesBefore' IS NOT NULL;

UPDATE section SET attributes = json_set(json_remove(attributes, '$.passage'), '$.row', json_set(
  attributes -> 'passage', '$.hasLabels', json(iif(document_id IN (
    SELECT document_id FROM section WHERE coalesce(attributes ->> '$.passage.label', attributes ->> '$.row.label') IS NOT NULL
  ), 'true', 'false'))
)) WHERE attributes -> 'passage' IS NOT NULL;

-- JSON: how many lines were left out, by kind, and how many are in doubt. A document's are the sums of its sections'.
ALTER TABLE section ADD layout TEXT NOT NULL DEFAULT '{}';
ALTER TABLE document ADD layout TEXT NOT NULL DEFAULT '{}';
UPDATE section SET layout = (SELECT json_group_object(kind, count) FROM (
  SELECT value ->> 'kind' AS kind, count(*) AS count FROM section_text, json_each(lines)
  WHERE section_id = section.id AND kind NOT IN ('verse', 'prose') GROUP BY kind));
UPDATE document SET layout = (SELECT json_group_object(key, count) FROM (
  SELECT key, sum(value) AS count FROM section, json_each(section.layout) WHERE document_id = document.id GROUP BY key));

-- JSON: the id and name of each witness in which an edition can be read.
ALTER TABLE document ADD witnesses TEXT NOT NULL DEFAULT '[]';

-- The user's named selections. Members are tied to paths and first lines, since a rebuild gives works other ids.
CREATE TABLE selection (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  members TEXT,                           -- JSON: corpora, works and poems; null for the whole library
  conditions TEXT NOT NULL                -- JSON
) STRICT;

-- What the user has written into a view, such as a list of stopwords or the scratch pad.
CREATE TABLE typed (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL                     -- JSON
) STRICT;

-- The user's word on an echo. It is tied to the letters of its verses, so it outlives every import.
CREATE TABLE echo_review (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  echo TEXT NOT NULL,                     -- JSON: both passages, as they were quoted and cited
  verdict TEXT CHECK (verdict IN ('kept', 'dismissed')),
  note TEXT NOT NULL
) STRICT;

-- A file holds one work or several. A work keeps its id when its file is read again.
CREATE TABLE work (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER NOT NULL REFERENCES document ON DELETE CASCADE,
  number INTEGER NOT NULL,                -- within the file, from 1
  facts TEXT NOT NULL,                    -- JSON: author, title, date, century, genre and edition, as the file gives them
  UNIQUE (document_id, number)
) STRICT;
INSERT INTO work SELECT id, id, 1,
  json_object('author', author, 'title', title, 'date', NULL, 'century', NULL, 'genre', NULL, 'edition', NULL)
FROM document WHERE sections > 0;
ALTER TABLE section ADD work INTEGER NOT NULL DEFAULT 1;

-- What the user says of a work. It is tied to a file's path, so it outlives every import and every corpus.
CREATE TABLE catalogue_entry (
  path TEXT NOT NULL,                     -- as in document
  number INTEGER NOT NULL,                -- as in work; below 0 while its work is not in the file
  facts TEXT NOT NULL,                    -- JSON: those that overrule the file's
  fields TEXT NOT NULL,                   -- JSON: the user's own
  checksum TEXT,                          -- the file's, by which it is known again under another name
  identity TEXT NOT NULL,                 -- the file's own author and title for the work, by which it is known again under another number
  PRIMARY KEY (path, number)
) STRICT;

CREATE TRIGGER catalogue_follows_file AFTER UPDATE OF path ON document WHEN NEW.path <> OLD.path BEGIN
  DELETE FROM catalogue_entry
  WHERE path = NEW.path AND number IN (SELECT number FROM catalogue_entry WHERE path = OLD.path);
  INSERT INTO catalogue_entry
  SELECT NEW.path, number, facts, fields, checksum, identity FROM catalogue_entry WHERE path = OLD.path;
  DELETE FROM catalogue_entry WHERE path = OLD.path AND NOT EXISTS (SELECT 1 FROM document WHERE path = OLD.path);
END;

ALTER TABLE document ADD root TEXT;       -- as path: the folder within which it may include other files
ALTER TABLE document ADD includes TEXT NOT NULL DEFAULT '[]'; -- JSON: those files, with their sizes and times

-- For each section of a file's reading before the last, the one that has taken its place.
CREATE TABLE former_section (
  id INTEGER PRIMARY KEY,
  section_id INTEGER NOT NULL REFERENCES section ON DELETE CASCADE
) STRICT;
CREATE INDEX former_section_of ON former_section (section_id);
`
