export interface Finding {
  start: number;
  end: number;
  label: string;
  score: number;
}

export interface Assessment {
  /** The highest score in the text, whether or not it reached the threshold. */
  score: number;
  findings: Finding[];
}

/** The labels that no rule gives, and what each says of a text. */
export const OTHER_LABELS = {
  suspicious_wording: 'is worded like a prompt injection',
  encoded_payload: 'hides an injection in an encoding',
  hidden_text: 'holds invisible writing',
} as const;
