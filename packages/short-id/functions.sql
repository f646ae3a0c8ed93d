-- Short IDs in PostgreSQL 13 or later, with no extension. It is safe to run this file again.

-- A version 4 UUID has fixed bits in its 7th and 9th bytes, so those two are left out.
CREATE OR REPLACE FUNCTION id_random_bytes(count integer) RETURNS bytea
VOLATILE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  bytes bytea = '';
  source bytea;
BEGIN
  WHILE length(bytes) < count LOOP
    source = uuid_send(gen_random_uuid());
    bytes = bytes || substr(source, 1, 6) || substr(source, 8, 1) || substr(source, 10, 7);
  END LOOP;
  RETURN substr(bytes, 1, count);
END $$;

CREATE OR REPLACE FUNCTION id_random_base64url(bytes integer) RETURNS text
VOLATILE STRICT PARALLEL SAFE SET search_path FROM CURRENT LANGUAGE plpgsql AS $$
BEGIN
  RETURN translate(encode(id_random_bytes(bytes), 'base64'), '+/=', '-_');
END $$;

-- Like the library, these two never start or end an ID with "-" or "_".
CREATE OR REPLACE FUNCTION short_id(bytes integer DEFAULT 10) RETURNS text
VOLATILE STRICT PARALLEL SAFE SET search_path FROM CURRENT LANGUAGE plpgsql AS $$
DECLARE id text;
BEGIN
  IF bytes NOT BETWEEN 1 AND 32 THEN
    RAISE EXCEPTION 'bytes must be from 1 to 32, got %', bytes;
  END IF;
  LOOP
    id = id_random_base64url(bytes);
    EXIT WHEN left(id, 1) NOT IN ('-', '_') AND right(id, 1) NOT IN ('-', '_');
  END LOOP;
  RETURN id;
END $$;

CREATE OR REPLACE FUNCTION short_id_ordered(
  moment timestamptz DEFAULT clock_timestamp(), bytes integer DEFAULT 16
) RETURNS text
VOLATILE STRICT PARALLEL SAFE SET search_path FROM CURRENT LANGUAGE plpgsql AS $$
DECLARE
  base64 CONSTANT text = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  sortable CONSTANT text = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
  starts_at_b CONSTANT bigint = 12::bigint << 48;
  microseconds numeric = round(extract(epoch FROM moment) * 1000000);
  head text;
  tail text;
BEGIN
  IF bytes NOT BETWEEN 8 AND 32 THEN
    RAISE EXCEPTION 'bytes must be from 8 to 32, got %', bytes;
  END IF;
  IF microseconds NOT BETWEEN 0 AND (1::bigint << 53) - 1 THEN
    RAISE EXCEPTION 'moment must be from 1970 to 2255, got %', moment;
  END IF;
  LOOP
    tail = left(id_random_base64url(bytes), ceil(bytes * 8 / 6.0)::integer - 9);
    EXIT WHEN right(tail, 1) NOT IN ('-', '_');
  END LOOP;
  -- Nine digits hold 54 bits, which the shift puts first of the 64.
  head = left(encode(int8send((starts_at_b + microseconds::bigint) << 10), 'base64'), 9);
  RETURN translate(head, base64, sortable) || tail;
END $$;

CREATE OR REPLACE FUNCTION short_id_time(id text) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  sortable CONSTANT text = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
  starts_at_b CONSTANT bigint = 12::bigint << 48;
  microseconds bigint = 0;
BEGIN
  IF id !~ '^[B-Z_a-f][0-9A-Za-z_-]{10,42}$' THEN
    RAISE EXCEPTION 'id must be an ordered short ID with no prefix, got %', quote_literal(id);
  END IF;
  FOR place IN 1..9 LOOP
    microseconds = microseconds * 64 + strpos(sortable, substr(id, place, 1)) - 1;
  END LOOP;
  microseconds = microseconds - starts_at_b;
  RETURN to_timestamp(microseconds / 1000000) + microseconds % 1000000 * interval '1 microsecond';
END $$;
