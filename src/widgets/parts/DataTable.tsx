import type { JSX } from 'preact';

interface Props {
  caption: string;
  columns: string[];
  /** The first cell of each row is its heading. */
  rows: (string | number)[][];
}

export function DataTable({ caption, columns, rows }: Props): JSX.Element {
  return (
    <div class="table" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells]) => (
            <tr>
              <th scope="row">{heading}</th>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
