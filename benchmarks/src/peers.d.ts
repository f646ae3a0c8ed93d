declare module 'monotonic-id' {
  export default class MID {
    constructor(options?: null, mid?: string);
    static isID(id: string): boolean;
    toID(): string;
    toUUID(): string;
  }
}
