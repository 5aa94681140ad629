/**
 * A backtest fits again and again, so each fit reads only this many of the last days, or its time
 * would grow with their square. It is the least round number that holds each fit to the paper's states.
 */
export const LONGEST_FIT_DAYS = 450;
