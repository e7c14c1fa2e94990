"""The words of this case."""

WORDS = {
    "case.biaxial": ("Biaxial bending", "عزوم في اتجاهين"),
    "case.biaxial.about": (
        "A column under moments about both axes, by three methods.",
        "عمود تحت عزمين حول المحورين، بثلاث طرق.",
    ),
    "choice.exact": ("Exact chart", "المنحنى الدقيق"),
    "choice.beta": ("β method", "طريقة `β`"),
    "choice.unsymmetric": ("Unsymmetric, αb", "تسليح غير متماثل `αb`"),
    "example.biaxial.exact": ("Exact chart", "المنحنى الدقيق"),
    "example.biaxial.beta": ("β method", "طريقة `β`"),
    "example.biaxial.unsymmetric": ("Unsymmetric steel", "تسليح غير متماثل"),
    "result.biaxial.As": ("Total steel needed", "إجمالي التسليح المطلوب"),
    "biaxial.rb_limit": (
        "This method holds up to `Rb` = {limit}, and here it is {rb}. Choose the exact or the β method.",
        "هذه الطريقة صالحة حتى `Rb` = {limit}، وقيمته هنا {rb}. اختر المنحنى الدقيق أو طريقة `β`.",
    ),
    "biaxial.other_position": (
        "This size would pass as {position}, which may have {limit} of steel.",
        "يصلح هذا القطاع في {position}، حيث يُسمح بنسبة تسليح {limit}.",
    ),
}
