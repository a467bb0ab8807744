// Ids are AUTOINCREMENT, so that one kept by the window or in a worker's cache never comes to mean something else.
export const firstFormat = `
CREATE TABLE corpus (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  roots TEXT NOT NULL,                    -- JSON: the folders and files that the user chose
  state TEXT NOT NULL,                    -- importing, paused or ready
  revision INTEGER NOT NULL DEFAULT 0,    -- grows whenever a document's does
  opened_at INTEGER NOT NULL              -- milliseconds since 1970, as are all times
) STRICT;

-- Every file that was found, read or not: the rows are the import report too.
CREATE TABLE document (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  corpus_id INTEGER NOT NULL REFERENCES corpus ON DELETE CASCADE,
  path TEXT NOT NULL,                     -- JSON
  name TEXT NOT NULL,                     -- the path within the corpus
  position INTEGER NOT NULL,
  status TEXT NOT NULL,                   -- pending, read, failed or skipped; the last good text stays in any case
  cause TEXT,
  overrides TEXT NOT NULL DEFAULT '{}',   -- JSON: the user's rulings on how to read the file
  size INTEGER,
  modified_at REAL,
  checksum TEXT,                          -- SHA-256 of the bytes that were read; null when they must be read again
  engine_version INTEGER,                 -- that found its lines and sections
  format TEXT,
  encoding TEXT,
  found_language TEXT,
  language TEXT AS (coalesce(overrides ->> 'language', found_language)),
  title TEXT,
  author TEXT,
  found_label TEXT,
  label TEXT AS (coalesce(overrides ->> 'label', found_label)),
  warnings TEXT NOT NULL DEFAULT '[]',    -- JSON
  sections INTEGER NOT NULL DEFAULT 0,
  verses INTEGER NOT NULL DEFAULT 0,
  paragraphs INTEGER NOT NULL DEFAULT 0,
  draft INTEGER NOT NULL DEFAULT 0,       -- numbers the attempts to read it; only the latest may write
  revision INTEGER NOT NULL DEFAULT 0,    -- grows when its text changes or its results are forgotten
  UNIQUE (corpus_id, path)
) STRICT;
CREATE INDEX document_order ON document (corpus_id, position);

-- While a file is being read its sections have draft_of in place of document_id, so that no query sees half of it.
CREATE TABLE section (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document_id INTEGER REFERENCES document ON DELETE CASCADE,
  draft_of INTEGER REFERENCES document ON DELETE CASCADE,
  position INTEGER NOT NULL,
  part INTEGER NOT NULL,                  -- a large file is read in parts
  title TEXT,
  incipit TEXT NOT NULL,
  attributes TEXT NOT NULL,               -- JSON: whatever else the reader said of the section
  verses INTEGER NOT NULL,
  paragraphs INTEGER NOT NULL,
  CHECK ((document_id IS NULL) <> (draft_of IS NULL))
) STRICT;
CREATE INDEX section_order ON section (document_id, position);
CREATE INDEX section_draft ON section (draft_of) WHERE draft_of IS NOT NULL;

-- Apart from the section, so that listing sections reads no text. A document's texts join to give it back whole.
CREATE TABLE section_text (
  section_id INTEGER PRIMARY KEY REFERENCES section ON DELETE CASCADE,
  lines TEXT NOT NULL,                    -- JSON, with offsets into this text
  text TEXT NOT NULL
) STRICT;

-- Results are deflated JSON, named by their analysis. A document's row vouches for those of all its sections.
CREATE TABLE section_result (
  owner_id INTEGER NOT NULL REFERENCES section ON DELETE CASCADE,
  analysis TEXT NOT NULL,
  engine_version INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (owner_id, analysis)
) STRICT;

CREATE TABLE document_result (
  owner_id INTEGER NOT NULL REFERENCES document ON DELETE CASCADE,
  analysis TEXT NOT NULL,
  engine_version INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (owner_id, analysis)
) STRICT;

CREATE TABLE corpus_result (
  owner_id INTEGER NOT NULL REFERENCES corpus ON DELETE CASCADE,
  analysis TEXT NOT NULL,
  engine_version INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (owner_id, analysis)
) STRICT;

-- Tied to words and to no file, so a correction outlives every import and every corpus.
CREATE TABLE correction (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  scope TEXT NOT NULL,
  words TEXT NOT NULL,
  at INTEGER NOT NULL,
  action TEXT NOT NULL,
  made_at INTEGER NOT NULL,
  withdrawn_at INTEGER                    -- a correction is never deleted
) STRICT;

-- A proofreader's decision on one word. It is tied to a file's path and to the words around it, and to no row that a
-- new reading replaces, so it outlives every import.
CREATE TABLE emendation (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  path TEXT NOT NULL,                     -- as in document
  checksum TEXT,                          -- the file's, by which it is known again under another name
  position INTEGER NOT NULL,              -- the section's, and the offset in it, when the decision was made
  start INTEGER NOT NULL,
  preceding TEXT NOT NULL,
  found TEXT NOT NULL,
  following TEXT NOT NULL,
  replacement TEXT,                       -- null when the word is right as it stands
  made_at INTEGER NOT NULL
) STRICT;
CREATE INDEX emendation_path ON emendation (path);

CREATE TRIGGER emendation_follows_file AFTER UPDATE OF path ON document
WHEN NOT EXISTS (SELECT 1 FROM document WHERE path = OLD.path) BEGIN
  UPDATE emendation SET path = NEW.path WHERE path = OLD.path;
END;

-- Where each stands in the present reading of its file.
CREATE TABLE placed_emendation (
  section_id INTEGER NOT NULL REFERENCES section ON DELETE CASCADE,
  start INTEGER NOT NULL,                 -- in the text as it was read
  emendation_id INTEGER NOT NULL REFERENCES emendation ON DELETE CASCADE,
  PRIMARY KEY (section_id, start)
) STRICT;
CREATE INDEX placed_emendation_of ON placed_emendation (emendation_id);

-- A section as it was read, once section_text holds it emended.
CREATE TABLE unemended_text (
  section_id INTEGER PRIMARY KEY REFERENCES section ON DELETE CASCADE,
  lines TEXT NOT NULL,
  text TEXT NOT NULL
) STRICT;

CREATE TABLE own_word (word TEXT PRIMARY KEY) STRICT;

-- A list, a text or a folder that was added as a dictionary.
CREATE TABLE word_list (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  size INTEGER NOT NULL,
  counts TEXT NOT NULL                    -- JSON: pairs of a word and its count
) STRICT;
`
