export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';
/** A decoded file. `encode` gives back the same bytes, so a fix changes nothing that it does not mean to. */
export interface Source {
    /** Relative to the working directory, with forward slashes. */
    path: string;
    /** Without the byte-order mark; line ends are as they were. */
    text: string;
    encoding: Encoding;
    byteOrderMark: boolean;
}
/** Counted from 1. */
export interface Position {
    line: number;
    column: number;
}
export declare function decode(path: string, bytes: Uint8Array): Source;
export declare function encode({ text, encoding, byteOrderMark }: Source): Uint8Array;
export declare function positionAt(source: Source, offset: number): Position;
/** A checkout can turn LF into CRLF, as on Windows, and that is no edit. */
export declare function sameText(a: string, b: string): boolean;
