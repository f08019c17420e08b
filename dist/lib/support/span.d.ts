/** A range of offsets. Once a form has read a config, they count in the decoded text of the outer file. */
export interface Span {
    start: number;
    end: number;
}
export interface Spanned<T> {
    value: T;
    /** The value as written, quotes included. */
    span: Span;
}
/** Those of the ordered, disjoint spans that share a character with the given one. */
export declare function overlapping<T extends Span>(spans: T[], { start, end }: Span): T[];
