export const proofreadingTables = `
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
