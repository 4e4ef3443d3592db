"""From an audit to text, JSON, HTML or a workbook. Renderers only format: they neither judge nor count."""
