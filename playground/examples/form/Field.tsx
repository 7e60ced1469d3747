interface Props {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function Field({ label, value, onChange }: Props) {
  return (
    <label>
      {label}
      <input
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}
