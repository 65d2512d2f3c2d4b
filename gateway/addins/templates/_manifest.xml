{% macro about(name, description) %}
  <Id>{{ id }}</Id>
  <Version>{{ version }}</Version>
  <ProviderName>Capture Gateway</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="{{ name }}"/>
  <Description DefaultValue="{{ description }}"/>
  <IconUrl DefaultValue="{{ site }}/addins/icon-{{ 32 if kind == "office" else 64 }}.png"/>
  <HighResolutionIconUrl DefaultValue="{{ site }}/addins/icon-{{ 64 if kind == "office" else 128 }}.png"/>
  <SupportUrl DefaultValue="{{ site }}/addins"/>
{% endmacro %}

{% macro icon() %}
<Icon>{% for size in (16, 32, 80) %}<bt:Image size="{{ size }}" resid="icon{{ size }}"/>{% endfor %}</Icon>
{% endmacro %}

{# A button that opens the pane. The caller adds what is special to its action. #}
{% macro button(name) %}
<Label resid="group"/>
{% if kind == "office" %}{{ icon() }}{% endif %}
<Control xsi:type="Button" id="{{ name }}Button">
  <Label resid="{{ name }}"/>
  <Supertip><Title resid="{{ name }}"/><Description resid="tip"/></Supertip>
  {{ icon() | trim }}
  <Action xsi:type="ShowTaskpane">
    {{ caller() | trim | indent(4) }}
  </Action>
</Control>
{% endmacro %}

{% macro resources(labels, urls) %}
<Resources>
  <bt:Images>
    {% for size in (16, 32, 80) %}
    <bt:Image id="icon{{ size }}" DefaultValue="{{ site }}/addins/icon-{{ size }}.png"/>
    {% endfor %}
  </bt:Images>
  <bt:Urls>
    {% for name, path in urls.items() %}
    <bt:Url id="{{ name }}" DefaultValue="{{ site }}/addins/{{ path }}"/>
    {% endfor %}
  </bt:Urls>
  <bt:ShortStrings>
    <bt:String id="group" DefaultValue="Records"/>
    {% for name, words in labels.items() %}
    <bt:String id="{{ name }}" DefaultValue="{{ words }}"/>
    {% endfor %}
  </bt:ShortStrings>
  <bt:LongStrings>
    <bt:String id="tip" DefaultValue="Keep this as a record in Capture Gateway."/>
  </bt:LongStrings>
</Resources>
{% endmacro %}
