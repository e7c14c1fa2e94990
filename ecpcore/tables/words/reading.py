"""Reading a force table."""

WORDS = {
    "table.reading": ("How the table was read", "كيف قُرئ الجدول"),
    "table.read_as": (
        "{count} rows. If this reading is wrong, correct it in the form's further options.",
        "عدد الصفوف {count}. إن كانت القراءة خاطئة فصححها من الخيارات الإضافية.",
    ),
    "table.tonne": (
        "1 tonf is taken as 10 kN, and 1 kgf as 10 N.",
        "يؤخذ الطن 10 كيلونيوتن، والكيلوجرام 10 نيوتن.",
    ),
    "table.stage.reading": ("Reading the rows", "قراءة الصفوف"),
    "table.mostly_tension": (
        "{count} of {total} rows are read as tension. Check the sign of compression.",
        "قُرئ {count} صف من {total} كقوة شد. راجع إشارة الضغط.",
    ),
    "table.taken_as_zero": (
        "The table has no {role}, so it is taken as zero.",
        "لا يحتوي الجدول على {role}، فيؤخذ صفرًا.",
    ),
    "table.no_units": (
        "The table states no units, so it is read in {force} and {moment}.",
        "لا يذكر الجدول وحدات، فقُرئ بوحدتي {force} و{moment}.",
    ),
    "table.unit_overridden": (
        "The table says {stated}, but it is read in {used} as you chose.",
        "يذكر الجدول {stated}، لكنه قُرئ بوحدة {used} حسب اختيارك.",
    ),
    "table.in_section": ("{labels}: {problem}", "{labels}: {problem}"),
    "table.no_header": (
        "No header was found. Put a row of titles above the numbers: N, Mx, My, or P, M3, M2; or name the columns in the further options.",
        "لم يُعثر على صف العناوين. ضع فوق الأرقام `N, Mx, My` أو `P, M3, M2`، أو حدد الخانات من الخيارات الإضافية.",
    ),
    "table.no_rows": (
        "The table has a header but no rows. Paste the rows too.",
        "في الجدول عناوين بلا صفوف. الصق الصفوف أيضًا.",
    ),
    "table.data_above_header": (
        "Row {row} holds numbers but stands above the header. Move it below, or delete it.",
        "الصف {row} به أرقام لكنه فوق العناوين. انقله أسفلها أو احذفه.",
    ),
    "table.no_column": (
        "No column was recognised as {role}. Give its title or its number; for a moment that is absent, type none.",
        "لم تُعرف خانة {role}. اكتب عنوانها أو رقمها، وإن لم يوجد هذا العزم فاكتب `none`.",
    ),
    "table.two_columns": (
        "More than one column could be {role}: {names}. Give the number of the right one.",
        "أكثر من خانة قد تكون {role}: {names}. اكتب رقم الخانة الصحيحة.",
    ),
    "table.same_column": (
        "One column cannot hold two of N, Mx and My. Choose another.",
        "لا تصلح خانة واحدة لاثنين من `N, Mx, My`. اختر خانة أخرى.",
    ),
    "table.which_sign": (
        "These titles do not say whether compression is positive or negative. Choose the sign.",
        "هذه العناوين لا توضح هل الضغط موجب أم سالب. اختر الإشارة.",
    ),
    "table.unknown_unit": (
        "The unit of {role}, “{unit}”, is not known. Export in kN, N, tonf, kgf or kip, or choose the unit.",
        "وحدة {role} «{unit}» غير معروفة. صدّر الجدول بوحدة `kN, N, tonf, kgf, kip` أو اختر الوحدة.",
    ),
    "table.missing_unit": (
        "The table gives units, but not for {role}. Choose its unit.",
        "يذكر الجدول وحدات، لكن ليس لـ {role}. اختر وحدته.",
    ),
    "table.ambiguous": (
        "Row {row}: “{value}” is ambiguous, since its separator may mark decimals or thousands. Choose the decimal sign.",
        "الصف {row}: «{value}» يحتمل معنيين، فقد تكون العلامة عشرية أو للآلاف. اختر العلامة العشرية.",
    ),
    "table.bad_rows": (
        "{rows} Rows to mend or delete: {count}. Nothing is checked until then.",
        "{rows} عدد الصفوف التي يلزم تصحيحها أو حذفها: {count}. لن يُراجع شيء قبل ذلك.",
    ),
    "table.bad_row": ("Row {row}: {problem}.", "الصف {row}: {problem}."),
    "table.joined": ("{first} {second}", "{first} {second}"),
    "table.cell_count": (
        "{found} cells where the header has {expected} (a missing value, or a decimal comma between commas)",
        "عدد الخلايا {found} وعدد العناوين {expected} (قيمة ناقصة، أو فاصلة عشرية بين فواصل)",
    ),
    "table.summary": ("it is a total, not a load", "هذا إجمالي وليس حملًا"),
    "table.swallowed": (
        "a quotation mark is not closed, and takes in the rows below",
        "علامة تنصيص غير مغلقة تضم الصفوف التالية",
    ),
    "table.open_quote": (
        "Row {row} cannot be read: a quotation mark is not closed, or the row is far too long.",
        "تعذرت قراءة الصف {row}: علامة تنصيص غير مغلقة أو الصف طويل جدًا.",
    ),
    "table.not_number": ("{column} is “{value}”, not a number", "قيمة {column} «{value}» ليست رقمًا"),
    "table.empty_cell": ("{column} is empty", "خلية {column} فارغة"),
    "table.out_of_range": (
        "{column} is {value}, which is out of range: check the units",
        "قيمة {column} وهي {value} خارج الحدود: راجع الوحدات",
    ),
    "table.too_many_rows": (
        "The table is too large: the limit is {limit} rows. Split it, by storey for instance.",
        "الجدول كبير جدًا: الحد الأقصى {limit} صف. قسّمه، حسب الأدوار مثلًا.",
    ),
    "table.too_wide": (
        "The sheet has more than {limit} columns. Copy the force table to a new workbook.",
        "في الورقة أكثر من {limit} خانة. انسخ جدول القوى إلى ملف جديد.",
    ),
    "table.file_too_large": (
        "The file is too large: the limit is {limit} MB. Split the table.",
        "الملف كبير جدًا: الحد الأقصى {limit} ميجابايت. قسّم الجدول.",
    ),
    "table.workbook_too_large": (
        "The workbook is too large: it unpacks to {size} MB. Save the force table alone, or as CSV.",
        "ملف العمل كبير جدًا: حجمه بعد الفك {size} ميجابايت. احفظ جدول القوى وحده أو بصيغة `CSV`.",
    ),
    "table.damaged_workbook": (
        "This is not a readable XLSX workbook. Save it again as XLSX or CSV.",
        "هذا ليس ملف `XLSX` سليمًا. احفظه من جديد بصيغة `XLSX` أو `CSV`.",
    ),
    "table.old_excel": (
        "This is an old or password-protected Excel file. Save it as XLSX or CSV, with no password.",
        "هذا ملف إكسل قديم أو محمي بكلمة سر. احفظه بصيغة `XLSX` أو `CSV` بدون كلمة سر.",
    ),
    "table.not_text": (
        "This file is not a table of text. Save it as CSV or XLSX.",
        "هذا الملف ليس جدولًا نصيًا. احفظه بصيغة `CSV` أو `XLSX`.",
    ),
    "table.uncalculated": (
        "Row {row} holds formulas with no saved values. Open the workbook in a spreadsheet and save it again.",
        "الصف {row} به معادلات بلا قيم محفوظة. افتح الملف في برنامج جداول واحفظه من جديد.",
    ),
    "table.means.Mx": ("Bends the depth t", "يثني العمق `t`"),
    "table.means.My": ("Bends the width b", "يثني العرض `b`"),
    "table.means.Qt": ("Shear along t", "القص في اتجاه `t`"),
    "table.means.Qb": ("Shear along b", "القص في اتجاه `b`"),
    "table.means.Mt": ("Torsion", "عزم اللي"),
    "table.which_axis": (
        "Programs differ on which moment bends the depth t. Type {first} or {second} here; the other then bends the width, and Mx is the torsion.",
        "تختلف البرامج في العزم الذي يثني العمق `t`. اكتب هنا {first} أو {second}، فيثني الآخر العرض، ويكون `Mx` عزم اللي.",
    ),
    "table.swap_axes": ("{minor} bends the depth instead", "اجعل {minor} يثني العمق"),
    "table.end_forces": (
        "These are end forces, so every sign turns at a member's second node.",
        "هذه قوى أطراف، فتنعكس كل الإشارات عند العقدة الثانية للعنصر.",
    ),
    "table.two_ends": (
        "end forces need both of the member's nodes, and no third, to tell their signs",
        "تحتاج قوى الأطراف إلى عقدتي العنصر، دون ثالثة، لتُعرف إشاراتها",
    ),
    "table.nameless": (
        "it has neither a member nor a case, like a total",
        "ليس له عنصر ولا حالة تحميل، كأنه إجمالي",
    ),
    "table.idle_rows": (
        "These rows hold no member and no forces, and were passed over: {rows}.",
        "هذه الصفوف بلا عنصر ولا قوى، فتم تخطيها: {rows}.",
    ),
    "table.storey_totals": (
        "These are the totals of whole storeys. Export the element forces of the columns or beams, or the pier forces.",
        "هذه مجاميع قوى الأدوار. صدّر قوى عناصر الأعمدة أو الكمرات، أو قوى الحوائط.",
    ),
    "table.reactions": (
        "These are the supports' reactions, in global axes. Export the element forces of the columns or beams, or the pier forces.",
        "هذه ردود أفعال الركائز بالمحاور العامة. صدّر قوى عناصر الأعمدة أو الكمرات، أو قوى الحوائط.",
    ),
    "table.too_many_tables": (
        "The file has more than {limit} tables. Export only the forces and the sections.",
        "في الملف أكثر من {limit} جدول. صدّر القوى والقطاعات فقط.",
    ),
    "table.sheets_too_large": (
        "Together the sheets of forces are too large: {names}. Give one's name as the workbook sheet (`sheet`).",
        "أوراق القوى معًا كبيرة جدًا: {names}. اكتب اسم واحدة في خانة ورقة العمل (`sheet`).",
    ),
    "table.no_length_unit": (
        "“{table}” gives no unit for {column}. Put m, cm, mm, ft or in under that title.",
        "لا يذكر «{table}» وحدة {column}. ضع `m, cm, mm, ft, in` تحت هذا العنوان.",
    ),
    "table.other_sheets": (
        "Other tables hold forces too, and were left out: {names}. Choose one as the workbook sheet (`sheet`), or all with `*`.",
        "توجد قوى في جداول أخرى لم تؤخذ: {names}. اختر أحدها في خانة ورقة العمل (`sheet`)، أو كلها بالعلامة `*`.",
    ),
    "table.take_sheet": ("Take “{name}”", "خذ «{name}»"),
    "table.take_every_sheet": ("Take every sheet", "خذ كل الأوراق"),
    "table.unread": (
        "No member's forces or sizes were found in: {names}.",
        "لم يُعثر على قوى عناصر ولا أبعاد في: {names}.",
    ),
    "unchecked.axes": ("that {major} bends the depth t", "أن {major} يثني العمق `t`"),
    "unchecked.other_sheets": ("the forces in {names}", "القوى في {names}"),
    "unchecked.table_units": ("that the table's forces are in {force}", "أن قوى الجدول بوحدة {force}"),
}
