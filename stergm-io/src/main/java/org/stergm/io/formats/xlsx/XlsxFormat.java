package org.stergm.io.formats.xlsx;

import java.io.IOException;
import org.stergm.io.format.CellRows;
import org.stergm.io.format.InputFile;
import org.stergm.io.format.TableFormat;

/** Excel's workbooks. The libraries that read them load only when one is met. */
public final class XlsxFormat implements TableFormat {
  private static final String ZIP = "PK\u0003\u0004";
  private static final String OLD_OFFICE = "\u00d0\u00cf\u0011\u00e0";

  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public String summary() {
    return "A sheet of an Excel workbook, as FILE.xlsx or FILE.xlsx#SHEET";
  }

  @Override
  public boolean recognises(InputFile file) {
    return file.head().startsWith(ZIP) || file.head().startsWith(OLD_OFFICE);
  }

  @Override
  public CellRows open(InputFile file) throws IOException {
    if (file.head().startsWith(OLD_OFFICE)) {
      throw file.error(
          "this is an old .xls workbook, or has a password. Save it as plain .xlsx or CSV.");
    }
    return SheetRows.open(file);
  }
}
