import type { JSX } from 'preact';
import { encode } from 'uqr';

/** The most that any QR code holds. */
const QR_BYTES = 2953;

export function QrCode({ text }: { text: string }): JSX.Element {
  if (text.length > QR_BYTES) return <p>This link is too long for a QR code.</p>;
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code for the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}
