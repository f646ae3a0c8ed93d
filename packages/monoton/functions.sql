-- Reads a monoton's time in PostgreSQL. It is safe to run this file again.

-- For the default sequencer, which counts milliseconds, and no initialTime.
CREATE OR REPLACE FUNCTION monoton_time(id text) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  base62 CONSTANT text = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  milliseconds bigint = 0;
BEGIN
  IF id !~ '^[0-9A-Za-z]{16}$' THEN
    RAISE EXCEPTION 'id must be a monoton with no prefix, got %', quote_literal(id);
  END IF;
  FOR place IN 1..8 LOOP
    milliseconds = milliseconds * 62 + strpos(base62, substr(id, place, 1)) - 1;
  END LOOP;
  RETURN to_timestamp(milliseconds / 1000) + milliseconds % 1000 * interval '1 millisecond';
END $$;
