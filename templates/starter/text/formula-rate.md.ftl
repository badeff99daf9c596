<@workbook/>
