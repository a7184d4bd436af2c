import type { JSX } from 'preact';
import { Local } from '../currency/Local';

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
              <th scope="row">
                <Local>{heading}</Local>
              </th>
              {cells.map((cell) => (
                <td>
                  <Local>{cell}</Local>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
