-- Pikaids in PostgreSQL 13 or later, with no extension. It is safe to run this file again.

CREATE OR REPLACE FUNCTION id_digits(value bigint, width integer, alphabet text) RETURNS text
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  radix integer = length(alphabet);
  digits text = '';
BEGIN
  FOR place IN 1..width LOOP
    digits = substr(alphabet, (value % radix)::integer + 1, 1) || digits;
    value = value / radix;
  END LOOP;
  RETURN digits;
END $$;

CREATE OR REPLACE FUNCTION pikaid(moment timestamptz DEFAULT clock_timestamp()) RETURNS text
VOLATILE STRICT PARALLEL SAFE SET search_path FROM CURRENT LANGUAGE plpgsql AS $$
DECLARE
  base36 CONSTANT text = '0123456789abcdefghijklmnopqrstuvwxyz';
  ten_digits CONSTANT numeric = 3656158440062976; -- 36^10, the piece that fits a bigint
  seconds numeric = floor(extract(epoch FROM moment));
  -- The first and last 48 bits of a version 4 UUID are all random.
  bits bit(128) = ('x' || encode(uuid_send(gen_random_uuid()), 'hex'))::bit(128);
  randomness numeric = bits::bit(48)::bigint * 2::numeric ^ 48 + (bits << 80)::bit(48)::bigint;
BEGIN
  IF seconds NOT BETWEEN 0 AND 36 ^ 7 - 1 THEN
    RAISE EXCEPTION 'moment must be from 1970 to 4453, got %', moment;
  END IF;
  RETURN id_digits(seconds::bigint, 7, base36)
    || id_digits(div(randomness, ten_digits)::bigint, 9, base36)
    || id_digits(mod(randomness, ten_digits)::bigint, 10, base36);
END $$;

CREATE OR REPLACE FUNCTION pikaid_time(id text) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
DECLARE
  base36 CONSTANT text = '0123456789abcdefghijklmnopqrstuvwxyz';
  seconds bigint = 0;
BEGIN
  IF id !~ '^[0-9a-z]{26}$' THEN
    RAISE EXCEPTION 'id must be a Pikaid with no prefix, got %', quote_literal(id);
  END IF;
  FOR place IN 1..7 LOOP
    seconds = seconds * 36 + strpos(base36, substr(id, place, 1)) - 1;
  END LOOP;
  RETURN to_timestamp(seconds);
END $$;

CREATE OR REPLACE FUNCTION pikaid_time(id bytea) RETURNS timestamptz
IMMUTABLE STRICT PARALLEL SAFE LANGUAGE plpgsql AS $$
BEGIN
  IF length(id) <> 17 THEN
    RAISE EXCEPTION 'id must be the 17 bytes of a Pikaid, got %', id;
  END IF;
  RETURN to_timestamp(('x' || encode(id, 'hex'))::bit(40)::bigint);
END $$;
