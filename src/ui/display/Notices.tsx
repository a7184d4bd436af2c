import type { JSX } from 'preact';

export function Notices({ notices }: { notices: string[] }): JSX.Element | null {
  if (notices.length === 0) return null;
  return (
    <div class="notice" role="alert">
      {notices.map((notice) => (
        <p key={notice}>{notice}</p>
      ))}
    </div>
  );
}
