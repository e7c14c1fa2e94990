"""The words of this case."""

WORDS = {
    "case.table": ("Force table", "جدول القوى"),
    "case.table.about": (
        "Check every row of an ETABS or SAP2000 export at once.",
        "راجع كل صفوف جدول `ETABS` أو `SAP2000` دفعة واحدة.",
    ),
    "example.table.check": ("Check an ETABS table", "مراجعة جدول `ETABS`"),
    "example.table.design": ("Design for a plain table", "تصميم لجدول بسيط"),
    "example.table.sections": ("A section for each column", "قطاع لكل عمود"),
    "field.text": ("Table of forces", "جدول القوى"),
    "help.text": (
        "Paste the cells with their header: N, Mx, My, or P, M3, M2 as exported. Ultimate loads.",
        "الصق الخلايا مع عناوينها: `N, Mx, My` أو `P, M3, M2` كما صُدّرت. أحمال قصوى.",
    ),
    "field.file": ("CSV or XLSX file", "ملف `CSV` أو `XLSX`"),
    "field.sheet": ("Workbook sheet", "ورقة العمل"),
    "field.sections": ("Sections by column", "قطاع كل عمود"),
    "help.sections": (
        "Optional, one to a line. Bars left out are designed. Other columns take the section above.",
        "اختياري، قطاع في كل سطر. يُصمم التسليح إن لم يُذكر. وباقي الأعمدة تأخذ القطاع أعلاه.",
    ),
    "help.table.bars": (
        "Such as `8Ø16`. Leave empty to have the least bars designed.",
        "مثل `8Ø16`. اتركه فارغًا ليُصمم أقل تسليح.",
    ),
    "help.table.t": ("The size that Mx (M3) bends.", "البعد الذي يثنيه `Mx (M3)`."),
    "field.col_N": ("Column that holds N", "خانة القوة `N`"),
    "help.col_N": (
        "Its title or its number. Empty finds it from the header.",
        "عنوانها أو رقمها. إن تُركت فارغة تُعرف من العناوين.",
    ),
    "field.col_Mx": ("Column that holds Mx", "خانة العزم `Mx`"),
    "help.col_Mx": ("Its title, its number, or none.", "عنوانها أو رقمها أو `none`."),
    "field.col_My": ("Column that holds My", "خانة العزم `My`"),
    "help.col_My": ("Its title, its number, or none.", "عنوانها أو رقمها أو `none`."),
    "field.col_label": ("Column that holds the label", "خانة اسم العمود"),
    "field.compression": ("Sign of compression", "إشارة الضغط"),
    "field.force_unit": ("Force unit in the table", "وحدة القوة في الجدول"),
    "field.moment_unit": ("Moment unit in the table", "وحدة العزم في الجدول"),
    "field.decimal": ("Decimal sign", "العلامة العشرية"),
    "field.separately": ("Design each column label separately", "تصميم كل عمود على حدة"),
    "choice.compression.positive": ("Compression is positive", "الضغط موجب"),
    "choice.compression.negative": ("Compression is negative", "الضغط سالب"),
    "choice.decimal.point": ("Point: 1,200.5", "نقطة: `1,200.5`"),
    "choice.decimal.comma": ("Comma: 1.200,5", "فاصلة: `1.200,5`"),
    "result.table.utilisation": ("Largest utilisation", "أكبر نسبة استغلال"),
    "result.rows": ("Rows", "عدد الصفوف"),
    "result.rows_failing": ("Rows that fail", "الصفوف غير الآمنة"),
    "result.governing_row": ("Governing row", "الصف الحاكم"),
    "table.stage.checking": ("Checking the rows", "مراجعة الصفوف"),
    "table.text_or_file": (
        "Paste the table or give a file, one of the two.",
        "الصق الجدول أو اختر ملفًا، واحدًا منهما فقط.",
    ),
    "table.section_line": (
        "“{line}” is not clear. Write a line like `C1: 300x600 8Ø16` or `C2: D500`.",
        "«{line}» غير واضح. اكتب السطر مثل `C1: 300x600 8Ø16` أو `C2: D500`.",
    ),
    "table.too_many_sections": (
        "Too many sections: the limit is {limit}.",
        "عدد القطاعات كبير: الحد الأقصى {limit}.",
    ),
    "table.no_labels": (
        "Sections are set by label, but no label column was found. Give its title or its number.",
        "القطاعات محددة بأسماء الأعمدة، ولم يُعثر على خانة الأسماء. اكتب عنوانها أو رقمها.",
    ),
    "table.label_twice": ("{label} has two sections. Keep one.", "للعمود {label} قطاعان. اترك واحدًا."),
    "table.unassigned": (
        "These columns have no section: {labels}. Add them, or give a section for all the rest.",
        "هذه الأعمدة بلا قطاع: {labels}. أضفها أو أدخل قطاعًا لباقي الأعمدة.",
    ),
}
