-- UUIDv7s and TypeIDs in PostgreSQL 13 or later, with no extension. It is safe to run this file again.

-- Not named uuidv7, which PostgreSQL 18 has with other arguments. The twelve bits after the version are
-- the millisecond's fraction (RFC 9562, section 6.2, method 3).
CREATE OR REPLACE FUNCTION uuid_v7(moment timestamptz DEFAULT clock_timestamp()) RETURNS uuid
VOLATILE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  microseconds numeric = round(extract(epoch FROM moment) * 1000000);
BEGIN
  IF microseconds NOT BETWEEN 0 AND (1::bigint << 48) * 1000 - 1 THEN
    RAISE EXCEPTION 'moment must be from 1970 to 10889, got %', moment;
  END IF;
  RETURN lpad(to_hex(microseconds::bigint / 1000), 12, '0')
    || '7' || lpad(to_hex(microseconds::bigint % 1000 * 4096 / 1000), 3, '0')
    -- A version 4 UUID ends in the same variant and 62 random bits.
    || encode(substr(uuid_send(gen_random_uuid()), 9), 'hex');
END $$;

-- NULL for a UUID of another version.
CREATE OR REPLACE FUNCTION uuid_v7_time(id uuid) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  bits bit(128) = ('x' || encode(uuid_send(id), 'hex'))::bit(128);
  milliseconds bigint = bits::bit(48)::bigint;
BEGIN
  IF substring(bits FROM 49 FOR 4) <> B'0111' OR substring(bits FROM 65 FOR 2) <> B'10' THEN
    RETURN NULL;
  END IF;
  RETURN to_timestamp(milliseconds / 1000) + milliseconds % 1000 * interval '1 millisecond';
END $$;

-- A TypeID is two zero bits and the UUID's 128, as 26 digits (specification 0.3.0).
CREATE OR REPLACE FUNCTION typeid_from_uuid(prefix text, id uuid) RETURNS text
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  alphabet CONSTANT text = '0123456789abcdefghjkmnpqrstvwxyz';
  bits bit(130) = B'00' || ('x' || encode(uuid_send(id), 'hex'))::bit(128);
  digits text = '';
BEGIN
  IF length(prefix) > 63 OR prefix !~ '^([a-z]([a-z_]*[a-z])?)?$' THEN
    RAISE EXCEPTION 'prefix must be up to 63 of a-z and _, with a letter at each end, got %',
      quote_literal(prefix);
  END IF;
  FOR place IN 0..25 LOOP
    digits = digits || substr(alphabet, (bits << 5 * place)::bit(5)::integer + 1, 1);
  END LOOP;
  RETURN concat_ws('_', nullif(prefix, ''), digits);
END $$;

-- It is IMMUTABLE, so that `WHERE id = typeid_to_uuid('user_...')` uses the index.
CREATE OR REPLACE FUNCTION typeid_to_uuid(id text) RETURNS uuid
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  alphabet CONSTANT text = '0123456789abcdefghjkmnpqrstvwxyz';
  digits text = right(id, 26);
  bits varbit = B'';
BEGIN
  IF length(id) > 63 + 1 + 26 OR id !~ '^([a-z]([a-z_]*[a-z])?_)?[0-7][0-9a-hjkmnp-tv-z]{25}$' THEN
    RAISE EXCEPTION 'id must be a TypeID, in lower case, got %', quote_literal(id);
  END IF;
  FOR place IN 1..26 LOOP
    bits = bits || (strpos(alphabet, substr(digits, place, 1)) - 1)::bit(5);
  END LOOP;
  RETURN encode(
    int8send((bits << 2)::bit(64)::bigint) || int8send((bits << 66)::bit(64)::bigint), 'hex');
END $$;

CREATE OR REPLACE FUNCTION typeid(prefix text DEFAULT '', moment timestamptz DEFAULT clock_timestamp())
RETURNS text
VOLATILE STRICT PARALLEL SAFE SET search_path FROM CURRENT LANGUAGE plpgsql AS $$
BEGIN
  RETURN typeid_from_uuid(prefix, uuid_v7(moment));
END $$;

-- For the bytes of the default form: a version digit, and then 100 ns steps since 1582.
CREATE OR REPLACE FUNCTION monotonic_id_time(id bytea) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  hex text = encode(id, 'hex');
  milliseconds bigint;
BEGIN
  IF hex !~ '^1.{15}[89ab].{15}$' THEN
    RAISE EXCEPTION 'id must be the 16 bytes of a monotonic ID, got %', id;
  END IF;
  milliseconds = ('x' || substr(hex, 2, 15))::bit(60)::bigint / 10000 - 12219292800000;
  RETURN to_timestamp(milliseconds / 1000) + milliseconds % 1000 * interval '1 millisecond';
END $$;
