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

-- The same for its 12 bytes, which are its digits as one number.
CREATE OR REPLACE FUNCTION monoton_time(id bytea) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  number numeric = 0;
  milliseconds bigint;
BEGIN
  FOR place IN 0..least(length(id), 12) - 1 LOOP
    number = number * 256 + get_byte(id, place);
  END LOOP;
  IF length(id) <> 12 OR number >= 62::numeric ^ 16 THEN
    RAISE EXCEPTION 'id must be the 12 bytes of a monoton, got %', id;
  END IF;
  milliseconds = div(number, 62::numeric ^ 8);
  RETURN to_timestamp(milliseconds / 1000) + milliseconds % 1000 * interval '1 millisecond';
END $$;
