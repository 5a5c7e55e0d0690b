"""Writes a baseline whose last row is marked, with other people's libraries.

Usage: marked_workbook.py FILE MARK. The file's ending gives the format.
"""

import sys

ROWS = [["Role", "Activity"], ["R8001", "B0570"], ["R8001", "B0572"]]


def xlsx(path, mark):
    from openpyxl import Workbook
    from openpyxl.cell.rich_text import CellRichText, TextBlock
    from openpyxl.cell.text import InlineFont
    from openpyxl.styles import Font

    book = Workbook()
    for row in ROWS:
        book.active.append(row)
    book.active["B3"].font = Font(strike=mark == "struck")
    book.active.row_dimensions[3].hidden = mark == "hidden"
    if mark == "part":
        book.active["B3"] = CellRichText("B0068, ", TextBlock(InlineFont(strike=True), "B0572"))
    if mark == "formula":
        book.active["C1"], book.active["C3"] = "Notes", '="With"&"drawn"'
    book.save(path)


def xls(path, mark):
    import xlwt

    book = xlwt.Workbook()
    book.add_sheet("Empty")
    sheet = book.add_sheet("Baseline", cell_overwrite_ok=True)
    for line, row in enumerate(ROWS):
        for column, text in enumerate(row):
            sheet.write(line, column, text)
    sheet.row(2).hidden = mark == "hidden"
    if mark == "struck":
        sheet.write(2, 1, "B0572", xlwt.easyxf("font: struck_out on"))
    if mark == "part":
        sheet.write_rich_text(2, 1, ["B0068, ", ("B0572", xlwt.easyfont("struck_out on"))])
    book.save(path)


def ods(path, mark):
    from odf import opendocument, style, table, text

    book = opendocument.OpenDocumentSpreadsheet()
    for name, family in [("struck", "table-cell"), ("part", "text")]:
        each = style.Style(name=name, family=family)
        each.addElement(style.TextProperties(textlinethroughstyle="solid"))
        book.automaticstyles.addElement(each)
    sheet = table.Table(name="Baseline")
    for cells in ROWS:
        row = table.TableRow(visibility="filter" if cells is ROWS[-1] and mark == "hidden" else "visible")
        for words in cells:
            cell, paragraph = table.TableCell(valuetype="string"), text.P()
            if words == "B0572" and mark == "struck":
                cell.setAttribute("stylename", "struck")
            if words == "B0572" and mark == "part":
                paragraph.addText("B0068, ")
                paragraph.addElement(text.Span(stylename="part", text=words))
            else:
                paragraph.addText(words)
            cell.addElement(paragraph)
            row.addElement(cell)
        if mark == "merged" and cells is ROWS[-1]:
            row.addElement(table.CoveredTableCell())
        elif mark == "merged":
            area = table.TableCell(valuetype="string", numberrowsspanned=1 if cells is ROWS[0] else 2)
            area.addElement(text.P(text="Area" if cells is ROWS[0] else "T0010"))
            row.addElement(area)
        sheet.addElement(row)
    book.spreadsheet.addElement(sheet)
    book.save(path)


{"xlsx": xlsx, "xls": xls, "ods": ods}[sys.argv[1].rsplit(".", 1)[1]](*sys.argv[1:])
