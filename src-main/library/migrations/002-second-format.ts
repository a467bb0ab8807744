export const secondFormat = `
-- A cause, and each warning, is now a message in JSON. Format 1 held English sentences.
UPDATE document SET cause = json_object('code', 'verbatim', 'values', json_object('text', cause))
WHERE cause IS NOT NULL;

UPDATE document SET warnings = (
  SELECT json_group_array(json_object('code', 'verbatim', 'values', json_object('text', value)) ORDER BY key)
  FROM json_each(warnings)
) WHERE warnings <> '[]';
`
