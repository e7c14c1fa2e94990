"""Words of the command line, the notebook and the exports."""

WORDS = {
    "cli.missing_extra": (
        "This needs {package}, which is not installed. Run: {command}",
        "يلزم لهذا {package}، وهو غير مثبّت. نفّذ: {command}",
    ),
    "cli.fault": (
        "Qitaa met a fault of its own, so there is no verdict. Please report it with these inputs.",
        "حدث خطأ داخلي في البرنامج، فلا توجد نتيجة. نرجو الإبلاغ عنه مع هذه المدخلات.",
    ),
    "notebook.given": ("Given", "المعطيات"),
    "notebook.calculation": ("Calculation", "خطوات الحساب"),
    "notebook.rows": ("The first {shown} of {count} rows.", "أول {shown} من {count} صف."),
    "export.workbook": ("{label}", "{label}"),
}
