"""Small tables and workbooks, built for the tests. The ramp rises to 2000 N at 0.5 mm."""

import io
import zipfile

import openpyxl
import xlwt

HEADINGS = ("Depth (mm)", "Force (N)")
RAMP = [(step / 20, step * 200) for step in range(11)]


def lines(pattern="{d},{f}", rows=RAMP):
    return "".join(pattern.format(d=depth, f=force) + "\n" for depth, force in rows)


def xlsx(**sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def xls(**sheets):
    book, saved = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if value == "#DIV/0!":
                    sheet.row(row).set_cell_error(column, value)
                else:
                    sheet.write(
                        row, column, value, xlwt.easyxf(num_format_str="D-MMM" if hasattr(value, "year") else None)
                    )
    book.save(saved)
    return saved.getvalue()


def with_sheet_xml(workbook, change):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return saved.getvalue()
