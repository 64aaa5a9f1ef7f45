"""The code page of a file that does not say it."""

from pathlib import Path

import pytest

from mechanics.base.reading import decode

NAMES = {
    "gbk": ["一号线", "纸板试验", "凸轮设计", "上海工厂"],
    "cp950": ["一號線", "紙板試驗", "凸輪設計", "台中工廠"],
    "cp932": ["打抜機", "第一ライン", "板紙の試験", "大阪工場"],
    "cp949": ["타발기", "1호라인", "판지시험", "부산공장"],
    "cp1251": ["Прес", "ПРЕС", "Висікальний"],
    "cp866": ["Прес", "СИЛА", "Высечка"],
    "cp1252": ["Größe", "créée", "pressão", "Ångström"],
}


@pytest.mark.parametrize(("page", "name"), [(page, name) for page, names in NAMES.items() for name in names])
def test_a_short_name_is_read_in_its_code_page(page, name):
    text = f'name = "{name}"\nlift_mm = 150\n'
    assert decode(text.encode(page), Path()) == text


@pytest.mark.parametrize(("own_page", "name"), [("cp936", "模切机"), ("cp949", "친학샙")])
def test_the_computers_own_code_page_settles_a_tie(monkeypatch, own_page, name):
    monkeypatch.setattr("locale.getencoding", lambda: own_page)
    assert decode(name.encode(own_page), Path()) == name
