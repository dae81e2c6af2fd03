"""Charts for pages, and files for people to keep. Import from the module that you need.

Light, to import anywhere:

- `tables`: `Table`, `Column`, `csv_chunks`. A percent is always a fraction: 0.8 shows as 80%.
- `downloads`: `csv_response`, `xlsx_response`, `pdf_response`.
- `charts`: `Point`, `Series`, `LineChart`, `BarChart`, `Histogram`.
- `svg`: `chart_html(chart)`. Its styles are part of the site stylesheet.
- `fonts`: `unprintable(text)`, to warn of characters that a PDF will show as code points.

Heavy (ReportLab, XlsxWriter), to import inside the view that makes the file:

- `report`: `Report`, `Stat`, `HeatCell`.
- `certificate`: `CertificateFace`, `certificate_pdf`.
- `workbook`: `write_xlsx`, which `xlsx_response` calls for you.

Nothing here reads a clock or converts a time zone: pass times as the reader should see them.
"""
